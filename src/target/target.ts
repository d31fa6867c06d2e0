import { CommentStyle } from "./comments";
import { Formats } from "./format";
import { Literals } from "./literals";
import { Names } from "./names";
import type { TargetMap } from "./target-map";
import { Types } from "./types";

/** Everything that a map drives. */
export class Target {
  readonly formats: Formats;
  readonly names: Names;
  readonly types: Types;
  readonly literals: Literals;
  readonly comment: CommentStyle;
  readonly doc: CommentStyle;

  constructor(readonly map: TargetMap) {
    this.formats = new Formats(map);
    this.names = new Names(this.formats);
    this.types = new Types(this.formats);
    this.literals = new Literals(this.types);
    this.comment = new CommentStyle(map, "comment");
    this.doc = new CommentStyle(map, "doc");
  }
}
