/* graph6 and sparse6, as a graph or as the incidence graph of a hypergraph; and digraph6. */
#include "instances/formats/format.h"

#include "instances/formats/graph6.h"

#include <string.h>

/* graph6 spends a bit on each pair of nodes, so this many take about 200 MB. */
enum { MOST_NODES = 50000 };

static hd_fit fit_graph6(const hd_source *source)
{
    hd_line line = hd_line_before(source);
    if (!hd_line_next(&line, "#"))
        return HD_FITS_NOT;
    if (strncmp(line.at, ">>graph6<<", 10) == 0 || strncmp(line.at, ">>sparse6<<", 11) == 0)
        return HD_FITS_SURELY;
    do {
        if (!hd_looks_like_graph6(line.at))
            return HD_FITS_NOT;
    } while (hd_line_next(&line, "#"));
    return HD_FITS_PERHAPS;
}

static bool read_line(hd_reader *in, bool as_incidences)
{
    hd_line line;
    if (!hd_reader_only_line(&line, in, "graph"))
        return false;
    hd_graph graph = {0};
    hd_hypergraph_free(in->hypergraph);
    in->hypergraph = NULL;
    if (hd_graph6_read(&graph, line.at, in->error))
        in->hypergraph = as_incidences ? hd_hypergraph_from_incidence_graph(&graph, -1, in->error)
                                       : hd_hypergraph_from_graph(&graph);
    hd_graph_clear(&graph);
    return in->hypergraph || hd_error_prefix(in->error, "%s:%d: ", in->source->label, line.number);
}

static bool read_graph6(hd_reader *in)
{
    return read_line(in, false);
}

static hd_fit fit_digraph6(const hd_source *source)
{
    hd_line line = hd_line_before(source);
    const bool fits = hd_line_next(&line, "#") && (strncmp(line.at, ">>digraph6<<", 12) == 0 ||
                                                   hd_looks_like_digraph6(line.at));
    return fits ? HD_FITS_SURELY : HD_FITS_NOT;
}

static bool read_digraph6(hd_reader *in)
{
    hd_line line;
    if (!hd_reader_only_line(&line, in, "graph"))
        return false;
    hd_hypergraph_free(in->hypergraph);
    in->hypergraph = hd_digraph6_read(line.at, in->error);
    return in->hypergraph || hd_error_prefix(in->error, "%s:%d: ", in->source->label, line.number);
}

static bool read_incidence6(hd_reader *in)
{
    if (!read_line(in, true))
        return false;
    const int last = hd_vertex_count(in->hypergraph) - 1;
    bool is_isolated = last >= 0;
    for (int e = 0; is_isolated && e < in->hypergraph->edges.count; e++)
        is_isolated = !hd_hyperedge_has(&in->hypergraph->edges.at[e], last);
    if (is_isolated)
        hd_source_note(in->source, in->source->first_line,
                       "node %d has no edge; it is read as a vertex, not as an empty hyperedge",
                       last + 1);
    return true;
}

static bool write_graph(hd_text *text, const hd_graph *graph, hd_error *error)
{
    const int n = graph->vertex_count;
    if (n > MOST_NODES)
        return hd_fail(error, "graph6 is written for up to %d nodes, and this has %d", MOST_NODES,
                       n);
    if (n < 63)
        hd_text_print(text, "%c", '?' + n);
    else
        hd_text_print(text, "~%c%c%c", '?' + (n >> 12), '?' + (n >> 6 & 63), '?' + (n & 63));
    const size_t size = (size_t)((int64_t)n * (n - 1) / 2 + 5) / 6;
    unsigned char *letters = HD_NEW(unsigned char, size);
    for (int i = 0; i < graph->edges.count; i++) {
        const hd_edge edge = graph->edges.at[i];
        const int64_t u = HD_MIN(edge.u, edge.v), v = HD_MAX(edge.u, edge.v);
        const int64_t bit = v * (v - 1) / 2 + u;
        letters[bit / 6] |= (unsigned char)(32 >> bit % 6);
    }
    for (size_t i = 0; i < size; i++)
        letters[i] += '?';
    hd_text_append(text, (const char *)letters, size);
    hd_text_append(text, "\n", 1);
    free(letters);
    return true;
}

static bool write_graph6(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    hd_graph graph = {.vertex_count = hd_vertex_count(hypergraph)};
    int *numbers = hd_vertex_numbers(hypergraph);
    bool ok = true;
    for (int e = 0; ok && e < hypergraph->edges.count; e++) {
        const hd_ints *ends = &hypergraph->edges.at[e].members;
        if (ends->count == 2)
            hd_graph_add(&graph, numbers[ends->at[0]], numbers[ends->at[1]]);
        else
            ok = hd_fail(error, "graph6 holds graphs, and hyperedge %d has size %d; use incidence6",
                         e + 1, ends->count);
    }
    ok = ok && write_graph(text, &graph, error);
    free(numbers);
    hd_graph_clear(&graph);
    return ok;
}

static bool write_incidence6(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    const int n = hd_vertex_count(hypergraph);
    hd_graph graph = {.vertex_count = n + hypergraph->edges.count};
    int *numbers = hd_vertex_numbers(hypergraph);
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        for (int i = 0; i < members->count; i++)
            hd_graph_add(&graph, numbers[members->at[i]], n + e);
    }
    const bool ok = write_graph(text, &graph, error);
    free(numbers);
    hd_graph_clear(&graph);
    return ok;
}

const hd_file_format hd_format_graph6 = {.name = "graph6",
                                         .summary = "a graph in nauty's graph6 or sparse6",
                                         .endings = "g6|s6|graph6",
                                         .one_line = true,
                                         .fit = fit_graph6,
                                         .read = read_graph6,
                                         .write = write_graph6};

const hd_file_format hd_format_digraph6 = {.name = "digraph6",
                                           .summary = "a directed graph in nauty's digraph6",
                                           .endings = "d6|digraph6",
                                           .one_line = true,
                                           .fit = fit_digraph6,
                                           .read = read_digraph6};

const hd_file_format hd_format_incidence6 = {.name = "incidence6",
                                             .summary =
                                                 "an incidence graph in graph6, as from genbg",
                                             .one_line = true,
                                             .read = read_incidence6,
                                             .write = write_incidence6};
