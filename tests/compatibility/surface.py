"""What programs can rely on, as plain facts that two versions can be compared by.

After a release, `python -m tests.compatibility.surface > tests/compatibility/released.json`.
"""

import argparse
import inspect
import json
import typing
from collections import defaultdict

from pydantic import BaseModel

import xdgdict
from xdgdict import cli


class Surface:
    """`offers` may only grow. What an offer `needs` may only shrink, and its `choices` widen."""

    def __init__(self, offers=(), needs=(), choices=()):
        self.offers = set(offers)
        self.needs = defaultdict(list, needs)
        self.choices = dict(choices)

    def breaks(self, released):
        found = [f"gone: {offer}" for offer in released.offers - self.offers]
        for owner in released.offers & set(self.needs):
            added = set(self.needs[owner]) - set(released.needs.get(owner, ()))
            found += [f"newly required: {owner} {name}" for name in added]
        for owner in released.offers & set(self.choices):
            before = released.choices.get(owner, ["any other value"])
            found += [f"refused: {owner} = {c}" for c in before if c not in self.choices[owner]]
        return sorted(found)

    def to_json(self):
        facts = {"offers": sorted(self.offers), "needs": self.needs, "choices": self.choices}
        return json.dumps(facts, indent=0, sort_keys=True)

    def add_object(self, name, thing):
        self.offers.add(name)
        if not inspect.isclass(thing):
            return self._add_function(name, thing)
        self.offers.update(f"{name} is a {base.__name__}" for base in _public_bases(thing))
        if issubclass(thing, BaseModel):
            return self._add_model(name, thing)
        self._add_function(name, thing)
        for member in _members(thing):
            self.offers.add(f"{name}.{member}")
            if inspect.isroutine(method := getattr(thing, member)):
                self._add_function(f"{name}.{member}", method)

    def _add_function(self, name, function):
        parameters = inspect.signature(function).parameters.values()
        for place, each in enumerate(p for p in parameters if p.name != "self"):
            if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY):
                self.offers.add(f"{name}({each.name}=)")
            if each.kind not in (each.KEYWORD_ONLY, each.VAR_KEYWORD):
                self.offers.add(f"{name}({each.name} at {place})")
            if each.default is each.empty and not each.kind.name.startswith("VAR_"):
                self.needs[name].append(each.name)

    def _add_model(self, name, model, above=()):
        """Parts are named by the way to them, since their classes may be private."""
        model.model_rebuild()
        self.offers.update(f"{name}.{member}" for member in _members(model))
        for key, field in model.model_fields.items():
            self.offers.add(f"{name}.{key}")
            for part in set(_models_in(field.annotation)) - {model, *above}:
                self._add_model(f"{name}.{key}", part, (*above, model))

    def add_command(self, name, parser):
        self.offers.add(name)
        for place, action in enumerate(parser._get_positional_actions()):
            if isinstance(action, argparse._SubParsersAction):
                for word, command in action.choices.items():
                    self.add_command(f"{name} {word}", command)
            else:
                self._add_argument(name, f"<{place}>", action)
        for action in parser._get_optional_actions():
            for flag in action.option_strings:
                self._add_argument(name, flag + " VALUE" * (action.nargs != 0), action)

    def _add_argument(self, command, argument, action):
        self.offers.add(f"{command} {argument}")
        if action.nargs in ("*", "+"):
            self.offers.add(f"{command} {argument}...")
        if action.required and action.nargs not in ("*", "?"):
            self.needs[command].append(argument)
        if action.choices:
            self.choices[f"{command} {argument}"] = list(action.choices)

    def add_routes(self, document):
        self._schemas = document["components"]["schemas"]
        for path, methods in document["paths"].items():
            for method, operation in methods.items():
                route = f"{method.upper()} {path}"
                self.offers.add(route)
                for each in operation.get("parameters", ()):
                    self._add_schema(f"{route} ?{each['name']}", each["schema"], is_request=True)
                    self.needs[route] += [each["name"]] * each["required"]
                bodies = {"body": operation.get("requestBody"), **operation["responses"]}
                for kind, body in bodies.items():
                    if body:
                        schema = body["content"]["application/json"]["schema"]
                        self._add_schema(f"{route} {kind}", schema, is_request=kind == "body")

    def _add_schema(self, name, schema, *, is_request, above=()):
        if reference := schema.get("$ref"):
            if reference in above:
                return
            schema, above = self._schemas[reference.rpartition("/")[2]], (*above, reference)
        parts = [(name, each) for each in (*schema.get("anyOf", ()), *schema.get("oneOf", ()))]
        parts += [(f"{name}.{key}", each) for key, each in schema.get("properties", {}).items()]
        for key in ("items", "additionalProperties"):
            parts += [(f"{name}[]", schema[key])] if isinstance(schema.get(key), dict) else []
        for part, inner in parts:
            self._add_schema(part, inner, is_request=is_request, above=above)
        # An answer that is never null any more breaks nobody.
        if "type" in schema and (is_request or schema["type"] != "null"):
            offer = f"{name}: {schema['type']}"
            self.offers.add(offer)
            if is_request and "required" in schema:
                self.needs[offer] = schema["required"]
            if is_request and "enum" in schema:
                self.choices[offer] = schema["enum"]


def _members(kind):
    """Not those that every model or exception has."""
    inherited = {*dir(BaseModel), *dir(Exception)}
    return [name for name in dir(kind) if name[0] != "_" and name not in inherited]


def _public_bases(kind):
    return [base for base in kind.__mro__[1:] if base in (xdgdict.Error, Exception)]


def _models_in(annotation):
    if not typing.get_args(annotation) and inspect.isclass(annotation):
        yield from [annotation] if issubclass(annotation, BaseModel) else []
    for argument in typing.get_args(annotation):
        yield from _models_in(argument)


def current(dictionary=None):
    surface = Surface()
    for name in xdgdict.__all__:
        surface.add_object(name, getattr(xdgdict, name))
    surface.add_command("xdgdict", cli._parser())
    surface.add_routes(xdgdict.create_app(dictionary).test_client().get("/openapi.json").json)
    return surface


if __name__ == "__main__":
    print(current().to_json())
