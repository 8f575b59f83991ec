"""What a program or a phone written against an earlier release would find gone."""

_LOWER = ("minimum", "minLength", "minItems", "minProperties")
_UPPER = ("maximum", "maxLength", "maxItems", "maxProperties")


def _name(schema):
    return schema.get("$ref", "").rpartition("/")[2]


class _Schemas:
    def __init__(self, old, new):
        self.named = [each["components"]["schemas"] for each in (old, new)]
        self.compared = set()

    def whole(self, schema, side):
        """With its reference followed, and its `allOf` taken in."""
        parts = [self.named[side][_name(schema)]] if "$ref" in schema else schema.get("allOf", [])
        own = {key: value for key, value in schema.items() if key not in ("$ref", "allOf")}
        return {key: value for part in parts for key, value in self.whole(part, side).items()} | own

    def losses(self, old, new, where, *, sent):
        """What is `sent` must still be accepted. What is answered must still hold all that it did."""
        if set(old) == set(new) == {"$ref"}:
            if (pair := (_name(old), _name(new), sent)) in self.compared:
                return
            self.compared.add(pair)
        old, new = self.whole(old, 0), self.whole(new, 1)
        if "oneOf" in old or "oneOf" in new:
            yield from self._forms(old, new, where, sent)
            return
        types = old.get("type"), new.get("type")
        if types[0] != types[1] and not (sent and (types[1] is None or types == ("integer", "number"))):
            yield f"{where} was {types[0]} and is {types[1]}"
            return
        if "enum" in new:
            yield from (
                f"{where} has lost the choice {each}"
                for each in old.get("enum", ())
                if each not in new["enum"]
            )
        yield from _narrowed(old, new, where) if sent else _weakened(old, new, where)
        for name, inner in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from self.losses(inner, new["properties"][name], f"{where}.{name}", sent=sent)
            else:
                yield f"{where}.{name} is gone"
        for key in ("items", "additionalProperties"):
            if isinstance(old.get(key), dict) and isinstance(new.get(key), dict):
                yield from self.losses(old[key], new[key], f"{where}[]", sent=sent)

    def _forms(self, old, new, where, sent):
        forms = new.get("oneOf", [new])
        for form in old.get("oneOf", [old]):
            same = [each for each in forms if _name(form) and _name(each) == _name(form)]
            tries = [list(self.losses(form, each, _name(form) or where, sent=sent)) for each in same]
            tries = tries or [list(self._anew(form, each, where, sent)) for each in forms if not _name(each)]
            yield from min(tries, key=len, default=[f"{where} has lost the form {_name(form) or form}"])

    def _anew(self, old, new, where, sent):
        return self.losses(self.whole(old, 0), self.whole(new, 1), where, sent=sent)


def _narrowed(old, new, where):
    for name in sorted(set(new.get("required", ())) - set(old.get("required", ()))):
        yield f"{where}.{name} is newly required"
    for limit in _LOWER + _UPPER:
        if limit in new and (
            limit not in old or (new[limit] - old[limit]) * (1 if limit in _LOWER else -1) > 0
        ):
            yield f"{where} has its {limit} narrowed to {new[limit]}"
    for rule in ("pattern", "format"):
        if new.get(rule) not in (None, old.get(rule)):
            yield f"{where} has a new {rule}"
    if "enum" in new and "enum" not in old:
        yield f"{where} now takes only {new['enum']}"
    if old.get("nullable") and not new.get("nullable"):
        yield f"{where} may no longer be null"


def _weakened(old, new, where):
    for name in sorted(set(old.get("required", ())) - set(new.get("required", ()))):
        if name in new.get("properties", {}):
            yield f"{where}.{name} may now be left out"
    if new.get("nullable") and not old.get("nullable"):
        yield f"{where} may now be null"


def _bodies(schemas, old, new, where, *, sent):
    for media, body in old.get("content", {}).items():
        if media in new.get("content", {}):
            yield from schemas.losses(body["schema"], new["content"][media]["schema"], where, sent=sent)
        else:
            yield f"{where} has lost {media}"


def _parameters(operation):
    """As the fields of one object."""
    given = operation.get("parameters", ())
    required = [each["name"] for each in given if each.get("required")]
    return {"properties": {each["name"]: each["schema"] for each in given}, "required": required}


def _route(schemas, old, new, where):
    yield from schemas.losses(_parameters(old), _parameters(new), f"{where} query", sent=True)
    before, now = old.get("requestBody", {}), new.get("requestBody", {})
    yield from _bodies(schemas, before, now, f"{where} body", sent=True)
    if now.get("required") and not before.get("required"):
        yield f"{where} newly needs a body"
    if any(each not in (new.get("security") or [{}]) for each in old.get("security") or [{}]):
        yield f"{where} takes fewer credentials"
    for status, answer in old["responses"].items():
        if status in new["responses"]:
            yield from _bodies(schemas, answer, new["responses"][status], f"{where} answer", sent=False)
        else:
            yield f"{where} no longer answers {status}"


def _schema(old, new):
    schemas = _Schemas(old, new)
    before, now = schemas.named
    for table, sent in (("Events", True), ("Records", False)):
        for name, shape in before[table]["properties"].items():
            what = f"{table[:-1].lower()} {name}"
            if name in now[table]["properties"]:
                yield from schemas.losses(shape, now[table]["properties"][name], what, sent=sent)
            else:
                yield f"{what} is gone"
    for path, methods in old["paths"].items():
        for method, operation in methods.items():
            where = f"{method.upper()} {path}"
            if method in new["paths"].get(path, {}):
                yield from _route(schemas, operation, new["paths"][path][method], where)
            else:
                yield f"{where} is gone"


def _events(old, new):
    for name, was in old.items():
        if name not in new:
            yield f"event {name} is gone"
            continue
        for what in ("roles", "logs"):
            yield from (
                f"event {name} has lost {each} from its {what}"
                for each in was[what]
                if each not in new[name][what]
            )


def _command(name, old, new):
    for option, was in old.items():
        if (now := new.get(option)) is None:
            yield f"{name} has lost {option}"
        elif now["takes"] != was["takes"]:
            yield f"{name} {option} takes other values"
        elif now["choices"] and not set(was["choices"] or [None]) <= set(now["choices"]):
            yield f"{name} {option} has fewer choices"
    for option, now in new.items():
        if now["required"] and not old.get(option, {}).get("required"):
            yield f"{name} newly needs {option}"


def _callable(name, old, new):
    """Each argument is its name, its kind, and whether it is required."""
    if new is None:
        yield f"{name} is gone"
        return
    before, now = ({each[0]: (place, *each[1:]) for place, each in enumerate(side)} for side in (old, new))
    for argument, (place, kind, _) in before.items():
        if argument not in now:
            yield f"{name} has lost {argument}"
        elif now[argument][:2] != (place, kind) and not (
            kind == "KEYWORD_ONLY" and "KEYWORD" in now[argument][1]
        ):
            yield f"{name} has moved {argument}"
    for argument, (_, _, required) in now.items():
        if required and not before.get(argument, [False])[-1]:
            yield f"{name} newly needs {argument}"


def losses(old, new):
    """Each is a `surface`."""
    found = [*_schema(old["schema"], new["schema"]), *_events(old["events"], new["events"])]
    for name, options in old["commands"].items():
        found += (
            _command(name, options, new["commands"][name]) if name in new["commands"] else [f"{name} is gone"]
        )
    for name, arguments in old["python"].items():
        found += _callable(name, arguments, new["python"].get(name))
    return list(dict.fromkeys(found))
