import { Dice } from "../../src/prove/random/dice";
import { rangePatternHelpers } from "../../src/template/helpers/range-pattern";

function decimal(value: number, places: number, keepsZeros: boolean) {
  const text = (Math.abs(value) / 10 ** places).toFixed(places);
  return (value < 0 ? "-" : "") + (places > 0 && !keepsZeros ? text.replace(/\.?0*$/, "") : text);
}

test.each([0, 2])("a pattern with %d places takes just the numbers of its range", (places) => {
  const dice = new Dice(places);
  const end = () =>
    dice.pick([dice.int(-1200, 1200), dice.int(-12, 12), 100 * dice.int(-12, 12), dice.pick([99, 999, -1000])]);
  for (let round = 0; round < 150; round++) {
    const [min, max] = [end(), end()].sort((a, b) => a - b);
    const pattern = new RegExp(`^${rangePatternHelpers.rangePattern.run.call({ places }, BigInt(min), BigInt(max))}$`);
    const values = Array.from({ length: 2601 }, (_, index) => index - 1300);
    const wrong = values.filter(
      (value) => pattern.test(decimal(value, places, round % 2 === 0)) !== (value >= min && value <= max),
    );
    expect({ min, max, wrong }).toEqual({ min, max, wrong: [] });
  }
});
