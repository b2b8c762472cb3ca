/* These formats pack six bits into each letter from '?' to '~', after the number of vertices. */
#include "instances/formats/graph6.h"

#include "base/limits.h"

#include <string.h>

typedef struct {
    const char *letters;
    int64_t at, end; /* in bits */
    bool sparse, directed;
} bit_reader;

static int64_t take_bits(bit_reader *in, int count)
{
    int64_t value = 0;
    for (; count > 0; count--, in->at++)
        value = value << 1 | ((in->letters[in->at / 6] - '?') >> (5 - in->at % 6) & 1);
    return value;
}

static bool open_line(bit_reader *in, const char *line, bool directed, hd_error *error)
{
    static const char *const headers[] = {">>graph6<<", ">>sparse6<<", ">>digraph6<<"};
    line += strspn(line, " \t");
    for (int i = 0; i < HD_LENGTH(headers); i++)
        if (strncmp(line, headers[i], strlen(headers[i])) == 0)
            line += strlen(headers[i]);
    if (*line == ';')
        return hd_fail(error, "incremental sparse6 is not read; write graph6 or sparse6");
    if ((*line == '&') != directed)
        return hd_fail(error, directed ? "digraph6 starts with &"
                                       : "this is digraph6; give --format digraph6");
    *in = (bit_reader){
        .letters = line + (*line == ':' || directed), .sparse = *line == ':', .directed = directed};
    const char *end = in->letters;
    while (*end >= '?' && *end <= '~')
        end++;
    in->end = 6 * (end - in->letters);
    const char *after = end;
    while (*after != '\n' && hd_text_space(after))
        after += hd_text_space(after);
    return *after == '\0' || *after == '\n' ||
           hd_fail(error, "character %d is not one of graph6, which runs from ? to ~",
                   (int)(end - line) + 1);
}

static bool read_size(int *vertex_count, bit_reader *in, hd_error *error)
{
    const int marks = in->letters[0] != '~' ? 0 : in->letters[1] != '~' ? 1 : 2;
    const int width = marks ? 18 * marks : 6;
    in->at = 6 * marks;
    if (in->at + width > in->end)
        return hd_fail(error, "the line ends before its number of vertices");
    const int64_t n = take_bits(in, width);
    if (n > HD_MAX_VERTICES)
        return hd_fail(error, "over the limit of %d vertices or hyperedges", HD_MAX_VERTICES);
    *vertex_count = (int)n;
    const int64_t wanted = ((in->directed ? n * n : n * (n - 1) / 2) + 5) / 6,
                  found = (in->end - in->at) / 6;
    return in->sparse || wanted == found ||
           hd_fail(error, "%sgraph6 on %d vertices has %lld letters for its edges, not %lld",
                   in->directed ? "di" : "", (int)n, (long long)wanted, (long long)found);
}

static void read_sparse_edges(hd_graph *graph, bit_reader *in)
{
    int width = 0;
    while (1 << width < graph->vertex_count)
        width++;
    for (int64_t v = 0; in->at + 1 + width <= in->end;) {
        v += take_bits(in, 1);
        const int64_t u = take_bits(in, width);
        if (u > v)
            v = u;
        else if (v < graph->vertex_count)
            hd_graph_add(graph, (int)u, (int)v);
    }
}

bool hd_looks_like_graph6(const char *line)
{
    bit_reader in = {0};
    int vertex_count;
    return open_line(&in, line, false, NULL) && read_size(&vertex_count, &in, NULL);
}

bool hd_graph6_read(hd_graph *graph, const char *line, hd_error *error)
{
    bit_reader in = {0};
    if (!open_line(&in, line, false, error) || !read_size(&graph->vertex_count, &in, error))
        return false;
    if (in.sparse) {
        read_sparse_edges(graph, &in);
        return true;
    }
    for (int v = 1; v < graph->vertex_count; v++)
        for (int u = 0; u < v; u++)
            if (take_bits(&in, 1))
                hd_graph_add(graph, u, v);
    return true;
}

bool hd_looks_like_digraph6(const char *line)
{
    bit_reader in = {0};
    int vertex_count;
    return open_line(&in, line, true, NULL) && read_size(&vertex_count, &in, NULL);
}

hd_hypergraph *hd_digraph6_read(const char *line, hd_error *error)
{
    bit_reader in = {0};
    int n = 0;
    if (!open_line(&in, line, true, error) || !read_size(&n, &in, error))
        return NULL;
    hd_hypergraph *hypergraph = hd_hypergraph_new(n);
    for (int tail = 0; tail < n; tail++)
        for (int head = 0; head < n && hypergraph->edges.count <= HD_MAX_VERTICES; head++)
            if (take_bits(&in, 1))
                hd_hypergraph_add_arc(hypergraph, NULL, &(hd_ints){&tail, 1, 1},
                                      &(hd_ints){&head, 1, 1});
    return hypergraph;
}

hd_hypergraph *hd_hypergraph_from_graph(const hd_graph *graph)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(graph->vertex_count);
    for (int i = 0; i < graph->edges.count; i++) {
        const hd_edge edge = graph->edges.at[i];
        hd_hypergraph_add_edge(hypergraph, NULL, (const int[]){edge.u, edge.v}, 2);
    }
    return hypergraph;
}

static int largest_first_class(const hd_graph *graph)
{
    int size = graph->vertex_count;
    for (int i = 0; i < graph->edges.count; i++)
        size = HD_MIN(size, HD_MAX(graph->edges.at[i].u, graph->edges.at[i].v));
    return size;
}

hd_hypergraph *hd_hypergraph_from_incidence_graph(const hd_graph *graph, int vertex_count,
                                                  hd_error *error)
{
    const int n = vertex_count < 0 ? largest_first_class(graph) : vertex_count;
    bool fits = n <= graph->vertex_count;
    for (int i = 0; fits && i < graph->edges.count; i++)
        fits = (graph->edges.at[i].u < n) != (graph->edges.at[i].v < n);
    if (!fits) {
        hd_fail(error, "this is no incidence graph with its %d vertices first, as from genbg", n);
        return NULL;
    }
    hd_hypergraph *hypergraph = hd_hypergraph_new(n);
    hd_lists neighbours = hd_graph_neighbours(graph);
    for (int e = n; e < neighbours.count; e++)
        hd_hypergraph_add_edge(hypergraph, NULL, neighbours.at[e].at, neighbours.at[e].count);
    hd_lists_clear(&neighbours);
    return hypergraph;
}
