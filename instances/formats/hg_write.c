#include "instances/formats/hg_format.h"

#include <string.h>

static bool needs_quotes(const char *name)
{
    if (strchr("#@\\", name[0]) || hd_hg_is_punctuation(name) || strpbrk(name, "\";:,({[*") ||
        strstr(name, "->") || strstr(name, "\u2192") || strstr(name, "\u201C"))
        return true;
    for (; *name; name++)
        if (hd_text_space(name) || (unsigned char)*name < ' ')
            return true;
    return false;
}

static void write_name(hd_text *text, const char *name)
{
    if (!needs_quotes(name)) {
        hd_text_append(text, name, strlen(name));
        return;
    }
    hd_text_append(text, "\"", 1);
    for (; *name; name++) {
        if (strchr("\"\\\n", *name))
            hd_text_append(text, "\\", 1);
        hd_text_append(text, *name == '\n' ? "n" : name, 1);
    }
    hd_text_append(text, "\"", 1);
}

static void separate(hd_text *text, size_t statement_start)
{
    if (text->size > statement_start)
        hd_text_append(text, " ", 1);
}

static void write_vertices(hd_text *text, size_t statement_start, const hd_hypergraph *hypergraph,
                           const hd_ints *vertices)
{
    for (int i = 0; i < vertices->count; i++) {
        separate(text, statement_start);
        write_name(text, hd_vertex_name(hypergraph, vertices->at[i]));
    }
}

static void write_edge(hd_text *text, const hd_hypergraph *hypergraph, const hd_hyperedge *edge)
{
    const size_t start = text->size;
    if (edge->name)
        write_name(text, edge->name);
    if (edge->name || (edge->members.count == 0 && !edge->directed))
        hd_text_append(text, ":", 1);
    write_vertices(text, start, hypergraph, edge->directed ? &edge->tail : &edge->members);
    if (edge->directed) {
        separate(text, start);
        hd_text_append(text, "->", 2);
        write_vertices(text, start, hypergraph, &edge->head);
    }
}

void hd_hg_write(hd_text *text, const hd_hypergraph *hypergraph, bool one_line)
{
    const char *separator = one_line ? "; " : "\n";
    for (int e = 0; e < hypergraph->edges.count; e++) {
        hd_text_append(text, separator, e ? strlen(separator) : 0);
        write_edge(text, hypergraph, &hypergraph->edges.at[e]);
    }
    hd_lists incidences = hd_hypergraph_incidences(hypergraph);
    hd_ints isolated = {0};
    for (int v = 0; v < incidences.count; v++)
        if (incidences.at[v].count == 0)
            HD_PUSH(&isolated, v);
    /* An empty hypergraph needs a statement too, since `batch` skips an empty line. */
    if (isolated.count || hypergraph->edges.count == 0) {
        hd_text_print(text, "%s@vertices", hypergraph->edges.count ? separator : "");
        write_vertices(text, 0, hypergraph, &isolated);
    }
    if (!one_line)
        hd_text_append(text, "\n", 1);
    HD_CLEAR(&isolated);
    hd_lists_clear(&incidences);
}
