/* Plain DIMACS and DRAT for outside checkers, some of which stumble over comments. */
#include "frontend/evidence/proof.h"

#include "base/evidence.h"
#include "base/file.h"

#include <string.h>

static bool write_section(const char *prefix, int number, const char *ending, const char *text,
                          hd_error *error)
{
    hd_text plain = {0};
    for (const char *line = text, *next; *line; line = next) {
        next = line + strcspn(line, "\n");
        next += *next == '\n';
        if (*line != 'c')
            hd_text_append(&plain, line, (size_t)(next - line));
    }
    char *path = hd_format("%s.%d.%s", prefix, number, ending);
    const bool ok = hd_file_write(path, plain.bytes, plain.size, error);
    free(path);
    hd_text_clear(&plain);
    return ok;
}

bool hd_proof_extract(int *count, const hd_result *result, const char *prefix, hd_error *error)
{
    hd_result *loaded = result->proof_path ? hd_proof_load(result, error) : NULL;
    if (result->proof_path && !loaded)
        return false;
    hd_json_list all = hd_refutations_in((loaded ? loaded : result)->outcome.certificate);
    bool ok = true;
    for (int i = 0; ok && i < all.count; i++) {
        const char *formula = hd_json_string_at(all.at[i], "cnf");
        const char *proof = hd_json_string_at(all.at[i], "drat");
        if (formula && proof)
            ok = write_section(prefix, ++*count, "cnf", formula, error) &&
                 write_section(prefix, *count, "drat", proof, error);
    }
    HD_CLEAR(&all);
    hd_result_free(loaded);
    return ok;
}
