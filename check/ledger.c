#include "check/ledger.h"

#include <limits.h>

const json_t *hd_ledger_evidence(const hd_ledger *ledger, const char *key)
{
    return json_object_get(hd_claim_evidence_of(ledger->outcome), key);
}

bool hd_ledger_enter(hd_ledger *ledger, hd_answer judged, hd_error *why, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *claim = hd_format_list(format, arguments);
    va_end(arguments);
    hd_text_make_printable(claim);
    /* A judge that is cut short may refuse what is true. */
    if (judged == HD_NO && ledger->budget->stop == HD_STOP_NONE) {
        hd_error_prefix(why, "the claim that %s: ", claim);
        free(claim);
        return false;
    }
    hd_strings *list = judged == HD_YES ? &ledger->shown : &ledger->open;
    HD_PUSH(list, claim);
    return true;
}

void hd_ledger_clear(hd_ledger *ledger)
{
    hd_strings_clear(&ledger->shown);
    hd_strings_clear(&ledger->open);
}

hd_answer hd_both_hold(hd_answer one, hd_answer other)
{
    return one == HD_NO || other == HD_YES ? one : other;
}

bool hd_claimed_count(int *count, const json_t *object, const char *key, hd_error *why)
{
    const json_t *member = json_object_get(object, key);
    const json_int_t value = json_is_integer(member) ? json_integer_value(member) : -1;
    const bool fits = value >= 0 && value <= INT_MAX;
    *count = fits ? (int)value : 0;
    return fits || hd_refuse(why, "\"%s\" is not a whole number from 0 to %d", key, INT_MAX);
}

bool hd_claimed_truth(bool *truth, const json_t *object, const char *key, hd_error *why)
{
    const json_t *member = json_object_get(object, key);
    *truth = json_is_true(member);
    return json_is_boolean(member) || hd_refuse(why, "\"%s\" is not true or false", key);
}
