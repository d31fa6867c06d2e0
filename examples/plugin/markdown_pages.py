"""A Next plugin that writes a Markdown page for each package, and refuses a declaration without a doc comment."""

import json
import sys


def type_text(of):
    parts = [of.get("keyType"), of.get("elemType"), *of.get("args", [])]
    inner = [type_text(part) for part in parts if part] + ([str(of["n"])] if "n" in of else [])
    name = of.get("decl") or of.get("param") or of["kind"]
    return f"{name}<{', '.join(inner)}>" if inner else name


def value_text(value):
    if "items" in value:
        return "[" + ", ".join(map(value_text, value["items"])) + "]"
    if "entries" in value:
        return "{" + ", ".join(f"{value_text(e['key'])}: {value_text(e['value'])}" for e in value["entries"]) + "}"
    return value.get("member") or str(value["value"])


def about(named):
    comment = named["doc"] or named["comment"]
    return " ".join(comment["lines"]) if comment else ""


def table(heading, members, describe):
    rows = [f"| {m['name']} | `{describe(m)}` | {about(m)} |" for m in members]
    return "\n".join([f"| Name | {heading} | |", "|---|---|---|", *rows])


def details(decl):
    if decl["block"] == "const":
        return f"`{value_text(decl['value'])}`"
    if decl["block"] == "enum":
        return table("Value", decl["members"], lambda member: value_text(member["value"]))
    return table("Type", decl["fields"], lambda field: type_text(field["type"]))


def main():
    request = json.load(sys.stdin.buffer)
    title = request["options"].get("title", "Reference")
    files, errors = [], []
    for package in request["model"]["packages"]:
        parts = [f"<!-- {request['head']} -->", f"# {title}: {package['name']}"]
        for decl in (each for kind in ("consts", "enums", "structs") for each in package["decls"][kind]):
            if not about(decl):
                errors.append({"message": f"{decl['name']} has no doc comment", "pos": decl["pos"]})
            parts += [f"## {decl['name']}", about(decl), details(decl)]
        files.append({"path": f"{package['name']}.md", "content": "\n\n".join(parts) + "\n"})
    json.dump({"files": files, "errors": errors}, sys.stdout)


main()
