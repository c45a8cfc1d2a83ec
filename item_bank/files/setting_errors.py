"""Why pydantic refused a setting's value, as a message of ours."""

from pydantic_core import ErrorDetails

from item_bank.errors import BadValueError
from item_bank.messages import Message


def why_refused(error: ErrorDetails) -> Message:
    """A sentence that follows the setting's name. A rare error keeps pydantic's English."""
    context = error.get("ctx", {})
    match error["type"]:
        case "value_error" if isinstance(context["error"], BadValueError):
            return context["error"].cause
        case "model_type" | "model_attributes_type" | "union_tag_not_found":
            return Message("should_hold_settings")
        case "dict_type":
            return Message("should_hold_entries")
        case "tuple_type" | "list_type":
            return Message("should_be_list")
        case "string_type":
            return Message("should_be_plain_text")
        case "int_parsing" | "int_type":
            return Message("should_be_whole_number")
        case "float_parsing" | "float_type":
            return Message("should_be_number")
        case "finite_number":
            return Message("should_be_finite")
        case "bool_parsing" | "bool_type":
            return Message("should_be_true_or_false")
        case "literal_error" | "enum":
            others, _, last = context["expected"].rpartition(" or ")  # 'a', 'b' or 'c'
            if not others:
                return Message("should_be_exactly", value=last)
            return Message("should_be_one_of", others=others, last=last)
        case "union_tag_invalid":
            return Message("should_be_known_kind", kinds=context["expected_tags"])
        case "greater_than":
            return Message("should_be_above", limit=context["gt"])
        case "greater_than_equal":
            return Message("should_be_at_least", limit=context["ge"])
        case "less_than":
            return Message("should_be_below", limit=context["lt"])
        case "less_than_equal":
            return Message("should_be_at_most", limit=context["le"])
        case "too_short":
            return Message("too_few_entries")
        case "too_long":
            return Message("too_many_entries", count=context["max_length"], found=context["actual_length"])
        case "string_too_short":
            return Message("too_few_characters", count=context["min_length"])
    reason = error["msg"].removeprefix("Value error, ").removeprefix("Input ").removeprefix("String ")
    return Message("setting_refused", reason=reason.rstrip("."))
