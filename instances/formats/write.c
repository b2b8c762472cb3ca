/* Writes a hypergraph, then reads the text back to learn what the format has lost. */
#include "instances/formats/format.h"

#include <string.h>

static int count_arcs(const hd_hypergraph *hypergraph)
{
    int arcs = 0;
    for (int e = 0; e < hypergraph->edges.count; e++)
        arcs += hypergraph->edges.at[e].directed;
    return arcs;
}

static bool keeps_vertex_names(const hd_hypergraph *given, const hd_hypergraph *read)
{
    for (int v = 0; v < hd_vertex_count(read); v++)
        if (hd_names_find(&given->vertices, hd_vertex_name(read, v)) < 0)
            return false;
    return true;
}

static bool keeps_edge_names(const hd_hypergraph *given, const hd_hypergraph *read)
{
    hd_names names = {0};
    for (int e = 0; e < read->edges.count; e++)
        if (read->edges.at[e].name)
            hd_names_add(&names, read->edges.at[e].name);
    bool kept = true;
    for (int e = 0; kept && e < given->edges.count; e++)
        kept = !given->edges.at[e].name || hd_names_find(&names, given->edges.at[e].name) >= 0;
    hd_names_clear(&names);
    return kept;
}

static bool keeps_structure(const hd_hypergraph *given, const hd_hypergraph *read)
{
    return hd_vertex_count(read) == hd_vertex_count(given) &&
           read->edges.count == given->edges.count && count_arcs(read) == count_arcs(given);
}

static void note_losses(hd_strings *notes, const hd_hypergraph *given, const hd_hypergraph *read,
                        const char *format)
{
    const int n = hd_vertex_count(read), m = read->edges.count;
    if (n != hd_vertex_count(given) || m != given->edges.count)
        HD_PUSH(notes, hd_format("as %s it has %d vertices and %d hyperedges, not %d and %d",
                                 format, n, m, hd_vertex_count(given), given->edges.count));
    if (count_arcs(read) != count_arcs(given))
        HD_PUSH(notes, hd_format("%s does not keep the directions", format));
    if (hd_hypergraph_has_sizes(given) && !hd_hypergraph_has_sizes(read))
        HD_PUSH(notes, hd_format("%s does not keep the zones' sizes", format));
    const bool vertices = keeps_vertex_names(given, read), edges = keeps_edge_names(given, read);
    if (!vertices || !edges)
        HD_PUSH(notes, hd_format("%s does not keep the names of the %s", format,
                                 edges      ? "vertices"
                                 : vertices ? "hyperedges"
                                            : "vertices and hyperedges"));
}

static void note_recognition(hd_text *text, hd_strings *notes, const hd_source *written,
                             const hd_file_format *format)
{
    hd_source unnamed = *written;
    unnamed.format = NULL;
    const hd_file_format *seen = hd_file_format_recognise(NULL, &unnamed);
    if (seen->read == format->read)
        return;
    if (format != &hd_format_hg) {
        if (notes)
            HD_PUSH(notes, hd_format("read it back with --format %s", format->name));
        return;
    }
    char *body = hd_text_take(text);
    hd_text_print(text, "%s\n%s", hd_native_mark, body);
    free(body);
}

bool hd_hypergraph_write(hd_text *text, hd_strings *notes, const hd_hypergraph *hypergraph,
                         const hd_file_format *format, const char *path, hd_error *error)
{
    if (!format->write)
        return hd_fail(error, "the format %s is read, but not written", format->name);
    hd_text_append(text, "", 0);
    if (!format->write(text, hypergraph, error))
        return false;
    if (!format->read)
        return true;
    hd_source written;
    const bool is_text = hd_source_from_bytes(&written, text->bytes, text->size, path, 1, error);
    written.format = format->name;
    hd_hypergraph *read = is_text ? hd_hypergraph_read(&written, error) : NULL;
    bool ok = read != NULL;
    if (!read)
        hd_error_prefix(error, "%s cannot hold this hypergraph: ", format->name);
    else if (notes)
        note_losses(notes, hypergraph, read, format->name);
    else if (!keeps_structure(hypergraph, read))
        ok = hd_fail(error, "%s would not keep each vertex, hyperedge and direction", format->name);
    if (ok)
        note_recognition(text, notes, &written, format);
    hd_hypergraph_free(read);
    hd_source_clear(&written);
    return ok;
}
