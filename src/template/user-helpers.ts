import { createOpenRecord } from "../model";
import type { Body, Engine } from "./engine";
import type { Hash } from "./helpers/helper";
import { LOOP_DATA, type Frame } from "./loop";
import { withNumbers, withoutNumbers } from "./stand-ins";
import { findData, plain, toText } from "./values";

type UserHelper = ((...args: unknown[]) => unknown) & { numbers?: unknown };

interface BodyOptions {
  data?: Hash;
  blockParams?: unknown[];
}

export interface UserCall {
  name: string;
  args: unknown[];
  hash: Hash;
  /** A block's two halves, and how many parameters the first one names. */
  block?: [fn: Body, inverse: Body, parameters: number];
}

/** Calls a helper as Handlebars does: the context as `this`, and the options last. */
export function callUserHelper(engine: Engine, call: UserCall, context: unknown, passed: Hash | undefined): unknown {
  const { name, args, hash, block } = call;
  const { globals, userHelpers } = engine.host;
  const helper = userHelpers[name] as UserHelper;
  const given = (value: unknown): unknown => (helper.numbers ? withNumbers(value, name) : value);
  const taken = (value: unknown): unknown => (helper.numbers ? withoutNumbers(value) : value);

  const outer = engine.outerLoop();
  const data = Object.assign(createOpenRecord<unknown>(), passed);
  for (const key of outer ? LOOP_DATA : []) data[key] = outer![key];
  for (const [key, get] of Object.entries(globals))
    Object.defineProperty(data, key, { get: () => given(get()), enumerable: true });

  function runner(body: Body): (inner: unknown, options?: BodyOptions) => string {
    return (inner, options) => {
      const frame = options?.data ?? data;
      const values = createOpenRecord<unknown>();
      for (const key of Object.keys(frame)) if (!Object.hasOwn(globals, key)) values[key] = taken(frame[key]);
      const before = engine.loop;
      if (frame !== data) engine.loop = { ...(values as Partial<Frame>), outer, dataOutside: passed };
      try {
        return body(taken(inner), options?.blockParams?.map(taken), values);
      } finally {
        engine.loop = before;
      }
    };
  }

  const options = {
    name,
    hash: Object.fromEntries(Object.entries(hash).map(([key, value]) => [key, given(value)])),
    data,
    fn: block && Object.assign(runner(block[0]), { blockParams: block[2] }),
    inverse: block && runner(block[1]),
    lookupProperty: (owner: unknown, key: unknown) => given(findData(taken(owner), toText(key))),
  };
  return taken(helper.call(given(context), ...args.map((arg) => given(plain(arg))), options));
}
