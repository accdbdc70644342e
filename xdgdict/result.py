from typing import Any

from pydantic import BaseModel, ConfigDict, Field


class Result(BaseModel):
    """Base of the typed results. Their JSON is what the routes return."""

    model_config = ConfigDict(
        frozen=True,
        populate_by_name=True,
        defer_build=True,
        json_schema_serialization_defaults_required=True,
    )

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(by_alias=True)

    def to_json(self) -> str:
        return self.model_dump_json(by_alias=True)


class Notice(Result):
    """Something that the user should know about an answer."""

    code: str = Field(description="A stable name, such as wrong_language")
    message: str = Field(description="What it means, in plain words")
