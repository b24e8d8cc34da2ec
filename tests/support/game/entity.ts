import { NbtArray, type NbtCompound, NbtNumber } from "../../../src/nbt/types.ts";
import type { ChatLine } from "./tellraw.ts";
import type { Position } from "./types.ts";

/** A player or a marker. Tests may move it and give it more NBT. */
export class Entity {
  readonly uuid: string;
  /** Its name as a score holder, which is the UUID unless it is a player. */
  readonly name: string;
  readonly tags = new Set<string>();
  readonly chat: ChatLine[] = [];
  /** NBT besides `Pos`, `UUID`, `Tags` and a player's `Dimension`. */
  data: NbtCompound;

  constructor(
    readonly type: string,
    public pos: Position,
    public dimension: string,
    readonly serial: number,
    name?: string,
  ) {
    this.uuid = `00000001-0000-0002-0000-0003${serial.toString(16).padStart(8, "0")}`;
    this.name = name ?? this.uuid;
    this.data = this.isPlayer ? { Health: new NbtNumber("float", 20) } : {};
  }

  get isPlayer() {
    return this.type === "minecraft:player";
  }

  /** What `data get entity` reads. The game has many more keys. */
  nbt(): NbtCompound {
    return {
      Pos: this.pos.map((value) => new NbtNumber("double", value)),
      UUID: new NbtArray(Int32Array.of(1, 2, 3, this.serial)),
      ...this.isPlayer && { Dimension: this.dimension },
      ...this.tags.size > 0 && { Tags: [...this.tags] },
      ...this.data,
    };
  }
}
