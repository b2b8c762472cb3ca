/* A stored result names its proof from its own folder, so the two can be moved together. */
#include "frontend/evidence/proof.h"

#include <string.h>
#include <unistd.h>

static const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static char *beside(const char *path, const char *name)
{
    return hd_format("%.*s%s", (int)(file_name(path) - path), path, name);
}

/* Both are absolute, and the folder ends in a slash. */
static char *relative_path(const char *folder, const char *file)
{
    size_t shared = 0;
    for (size_t i = 0; folder[i] && folder[i] == file[i]; i++)
        shared = folder[i] == '/' ? i + 1 : shared;
    hd_text path = {0};
    for (const char *at = folder + shared; (at = strchr(at, '/')); at++)
        hd_text_print(&path, "../");
    hd_text_print(&path, "%s", file + shared);
    return hd_text_take(&path);
}

char *hd_proof_name_from(const char *result_path, const char *proof_path)
{
    char *here = beside(result_path, ".");
    char *folder = realpath(here, NULL), *file = realpath(proof_path, NULL);
    char *closed = folder ? hd_format("%s%s", folder, folder[1] ? "/" : "") : NULL;
    char *name = closed && file ? relative_path(closed, file) : NULL;
    if (!name || !hd_utf8_is_valid(name)) {
        free(name);
        name = hd_string_copy(proof_path);
    }
    free(here);
    free(folder);
    free(closed);
    free(file);
    return name;
}

/* A result that was printed names its proof from the working folder instead. */
char *hd_proof_locate(const char *result_path, const char *name)
{
    char *places[] = {name[0] == '/' ? hd_string_copy(name) : beside(result_path, name),
                      hd_string_copy(name), beside(result_path, file_name(name))};
    int found = 0;
    while (found < HD_LENGTH(places) && access(places[found], F_OK) != 0)
        found++;
    char *path = hd_string_copy(places[found % HD_LENGTH(places)]);
    for (int i = 0; i < HD_LENGTH(places); i++)
        free(places[i]);
    return path;
}
