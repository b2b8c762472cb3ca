/* A stored result, from its JSON or from its proof file. */
#include "frontend/evidence/proof.h"

static hd_result *parse_result(const hd_source *source, const char *path, hd_error *error)
{
    if (hd_is_proof_text(source->text))
        return hd_proof_parse(source, error);
    json_t *json = hd_json_parse(source->text, source->label, error);
    hd_result *result = json ? hd_result_from_stored(json, path, error) : NULL;
    if (json && !result)
        hd_error_prefix(error, "%s: ", source->label);
    json_decref(json);
    return result;
}

hd_result *hd_result_read(const char *path, hd_error *error)
{
    hd_source source;
    hd_result *result =
        hd_source_open(&source, path, error) ? parse_result(&source, path, error) : NULL;
    hd_source_clear(&source);
    return result;
}
