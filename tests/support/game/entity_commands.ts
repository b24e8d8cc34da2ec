// `tag`, `tp` and `kill`.
import { isInWorld, position } from "./position.ts";
import { ordinary } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { resetHolder } from "./scoreboard.ts";
import { entities } from "./selector.ts";
import { type Command, fail, some } from "./types.ts";

export function tag(reader: CommandReader): Command {
  const select = entities(reader);
  reader.refuse("list");
  const action = reader.oneOf("add", "remove") === "add" ? "add" : "delete";
  const name = reader.name();
  return ordinary((context) => {
    const changing = select(context).filter(({ tags }) => tags.has(name) !== (action === "add"));
    for (const { tags } of changing) tags[action](name);
    return some(changing).length;
  });
}

export function tp(reader: CommandReader): Command {
  const select = entities(reader);
  if (!/[-~\d]/.test(reader.text[reader.at] ?? "")) reader.notModelled();
  const target = position(reader);
  if (!reader.done) reader.notModelled();
  return ordinary((context) => {
    const [pos, moving] = [target(context), some(select(context))];
    if (!isInWorld(pos)) fail();
    for (const entity of moving) Object.assign(entity, { pos, dimension: context.dimension });
    return moving.length;
  });
}

export function kill(reader: CommandReader): Command {
  if (reader.done) reader.notModelled();
  const select = entities(reader);
  return ordinary((context) => {
    const { game } = context;
    const victims = some(select(context));
    if (victims.some(({ isPlayer }) => isPlayer)) reader.notModelled();
    game.entities = game.entities.filter((entity) => !victims.includes(entity));
    for (const { name } of victims) resetHolder(game, name);
    return victims.length;
  });
}
