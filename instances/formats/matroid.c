/* A matroid of rank 3 as the matroid database has it: a letter for each triple of elements, `*`
 * for a basis and `0` otherwise, in the order 123, 124, 134, 234, 125 and so on.
 *
 * A loop lies in no basis, and two parallel elements share none. Dropping the loops and all but
 * one of each parallel class leaves a simple matroid that is realisable exactly when the whole
 * is. Its lines are the hyperedges, those with two points included. */
#include "instances/formats/matroid.h"

#include "instances/formats/format.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *letters;
    char *const *names;
    int n, line;
    bool *independent; /* of the pair (a, b) at a * n + b; (a, a) unless a is a loop */
    int *point;        /* the first element that is parallel to each, or -1 for a loop */
    int *line_through; /* of two points, as a hyperedge, or -1 */
} matroid;

static bool is_basis(const matroid *m, int a, int b, int c)
{
    return a != b && b != c && a != c && m->letters[hd_triple_place(a, b, c)] == '*';
}

/* Narrows the line to its last word, without any quotes, if that is of `*` and `0` with some `*`.
 * Returns the number of letters, or else 0. */
static size_t find_letters(hd_line *line)
{
    const char *end = line->at, *start;
    for (const char *at = line->at; at < line->end; at += HD_MAX(hd_text_space(at), 1))
        end = hd_text_space(at) || strchr("\"',;", *at) ? end : at + 1;
    for (start = end; start > line->at && strchr("*0", start[-1]);)
        start--;
    if (!memchr(start, '*', (size_t)(end - start)) ||
        (start > line->at && !strchr(" \t:=,;|_\"'", start[-1])))
        return 0;
    line->at = start;
    return (size_t)(end - start);
}

static hd_fit fit_matroid(const hd_source *source)
{
    enum { LEAST_BEHIND_PREFIX = 10 };
    hd_line line = hd_line_before(source);
    const char *prefix = hd_line_next(&line, "#") ? line.at : NULL;
    const size_t count = prefix ? find_letters(&line) : 0;
    if (count == 0 || (line.at > prefix && count < LEAST_BEHIND_PREFIX))
        return HD_FITS_NOT;
    return count > 1 ? HD_FITS_SURELY : HD_FITS_PERHAPS;
}

/* Rank n - 3 has as many letters. A prefix gives it away by a number beside n, as in `M(7,4,1)`, or
 * by `r4` or `rank 4`. */
static long rank_in_prefix(const char *prefix, const char *end, int n)
{
    long before = -1;
    for (const char *at = prefix; (at += strcspn(at, "0123456789")) < end;) {
        const char *word = at;
        while (word > prefix && strchr(" =_", word[-1]))
            word--;
        const bool is_rank = (word - prefix >= 4 && strncasecmp(word - 4, "rank", 4) == 0) ||
                             (word > prefix && word[-1] == 'r' &&
                              (word == prefix + 1 || !isalpha((unsigned char)word[-2])));
        char *after;
        const long number = strtol(at, &after, 10);
        if (is_rank)
            return number;
        if ((number == n && before == 3) || (number == 3 && before == n))
            return 3;
        if ((number == n && before == n - 3) || (number == n - 3 && before == n))
            return n - 3;
        before = number, at = after;
    }
    return 3;
}

/* The database's files say their rank in their names, as in allr4n08.txt or n09r04.txt. */
static long rank_in_name(const char *path)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    for (const char *r = name; (r = strchr(r, 'r')); r++) {
        if (!isdigit((unsigned char)r[1]))
            continue;
        char *end;
        const long rank = strtol(r + 1, &end, 10);
        if ((*end == 'n' && isdigit((unsigned char)end[1])) || (r == name + 3 && name[0] == 'n'))
            return rank;
    }
    return 3;
}

static void find_points(matroid *m, const hd_reader *in)
{
    for (int a = 0; a < m->n; a++)
        for (int b = 0; b < m->n; b++)
            for (int c = 0; c < m->n && !m->independent[a * m->n + b]; c++)
                if (is_basis(m, a, b, c))
                    m->independent[a * m->n + b] = m->independent[a * m->n + a] = true;
    hd_text changes = {0};
    for (int a = 0; a < m->n; a++) {
        m->point[a] = m->independent[a * m->n + a] ? a : -1;
        for (int b = 0; b < a && m->point[a] == a; b++)
            if (m->point[b] == b && !m->independent[a * m->n + b])
                m->point[a] = b;
        if (m->point[a] < 0)
            hd_text_print(&changes, "; %s is a loop", m->names[a]);
        else if (m->point[a] != a)
            hd_text_print(&changes, "; %s is parallel to %s", m->names[a], m->names[m->point[a]]);
    }
    if (changes.size)
        hd_source_note(in->source, m->line,
                       "loops and parallel elements are left out, which keeps realisability%s",
                       changes.bytes);
    hd_text_clear(&changes);
}

static void add_line(matroid *m, hd_hypergraph *hypergraph, const int *vertex, int a, int b)
{
    hd_ints points = {0};
    for (int c = 0; c < m->n; c++)
        if (m->point[c] == c && !is_basis(m, a, b, c))
            HD_PUSH(&points, c);
    for (int i = 0; i < points.count; i++)
        for (int j = 0; j < points.count; j++)
            m->line_through[points.at[i] * m->n + points.at[j]] = hypergraph->edges.count;
    for (int i = 0; i < points.count; i++)
        points.at[i] = vertex[points.at[i]];
    hd_hypergraph_add_edge(hypergraph, NULL, points.at, points.count);
    HD_CLEAR(&points);
}

/* The letters are those of a matroid exactly when they are what its points and lines would give:
 * a triple is a basis if it has three points, and no hyperedge holds them all. That also makes two
 * lines share at most one point, as the line of any two is all that is dependent on them. */
static bool check_triples(const matroid *m, const hd_reader *in, const int *vertex)
{
    for (int c = 2; c < m->n; c++) {
        for (int b = 1; b < c; b++) {
            for (int a = 0; a < b; a++) {
                const int p[] = {m->point[a], m->point[b], m->point[c]};
                for (int i = 0; i < 3; i++) {
                    const int u = p[i], v = p[(i + 1) % 3], w = p[(i + 2) % 3];
                    const bool spans =
                        u >= 0 && v >= 0 && w >= 0 && u != v &&
                        !hd_hyperedge_has(&in->hypergraph->edges.at[m->line_through[u * m->n + v]],
                                          vertex[w]);
                    if (spans != is_basis(m, a, b, c))
                        return HD_READER_FAIL(in, m->line,
                                              "these are not the bases of a matroid of rank 3 on "
                                              "%d elements: see the triple %s %s %s",
                                              m->n, m->names[a], m->names[b], m->names[c]);
                }
            }
        }
    }
    return true;
}

static bool read_lines(matroid *m, const hd_reader *in)
{
    find_points(m, in);
    int *vertex = HD_NEW(int, m->n);
    for (int a = 0; a < m->n; a++)
        vertex[a] = m->point[a] == a ? hd_names_add(&in->hypergraph->vertices, m->names[a]) : -1;
    for (int a = 0; a < m->n; a++)
        for (int b = a + 1; b < m->n; b++)
            if (vertex[a] >= 0 && vertex[b] >= 0 && m->line_through[a * m->n + b] < 0)
                add_line(m, in->hypergraph, vertex, a, b);
    const bool ok = check_triples(m, in, vertex);
    free(vertex);
    return ok;
}

bool hd_matroid_read_lines(const hd_reader *in, int line, const char *letters,
                           const hd_names *elements)
{
    const int n = elements->list.count;
    matroid m = {letters,        elements->list.at,   n, line, HD_NEW(bool, n *n),
                 HD_NEW(int, n), hd_filled(n * n, -1)};
    const bool ok = read_lines(&m, in);
    free(m.independent);
    free(m.point);
    free(m.line_through);
    return ok;
}

static bool read_matroid(hd_reader *in)
{
    hd_line line;
    if (!hd_reader_only_line(&line, in, "matroid"))
        return false;
    const char *prefix = line.at;
    const size_t count = find_letters(&line);
    if (count == 0)
        return HD_READER_FAIL(in, line.number, "a matroid is a string of * and 0, with some *");
    const long rank = rank_in_name(in->source->file_name);
    if (rank != 3)
        return HD_READER_FAIL(in, line.number,
                              "the file's name says rank %ld; points and lines in the plane are "
                              "matroids of rank 3",
                              rank);
    int n = 3;
    while (n < HD_MOST_MATROID_ELEMENTS && (size_t)hd_triple_count(n) < count)
        n++;
    if ((size_t)hd_triple_count(n) != count)
        return HD_READER_FAIL(in, line.number,
                              "%zu letters are not one for each triple of up to %d elements; only "
                              "rank 3 is read",
                              count, HD_MOST_MATROID_ELEMENTS);
    if (rank_in_prefix(prefix, line.at, n) != 3)
        return HD_READER_FAIL(
            in, line.number,
            "the text in front says rank %ld; points and lines in the plane are matroids of rank 3",
            rank_in_prefix(prefix, line.at, n));
    hd_hypergraph *numbered = hd_hypergraph_new(n);
    const bool ok = hd_matroid_read_lines(in, line.number, line.at, &numbered->vertices);
    hd_hypergraph_free(numbered);
    return ok;
}

static bool mark_collinear(char *letters, const hd_hypergraph *hypergraph, hd_error *error)
{
    const int n = hd_vertex_count(hypergraph);
    int *number = hd_vertex_numbers(hypergraph), *line_through = hd_filled(n * n, -1);
    bool ok = true;
    for (int e = 0; ok && e < hypergraph->edges.count; e++) {
        const hd_ints *line = &hypergraph->edges.at[e].members;
        for (int i = 0; ok && i < line->count; i++) {
            for (int j = 0; ok && j < i; j++) {
                int *known = &line_through[line->at[i] * n + line->at[j]];
                ok = *known < 0 ||
                     hd_fail(error, "hyperedges %d and %d share two vertices, as no lines do",
                             *known + 1, e + 1);
                *known = e;
                for (int k = 0; k < j; k++)
                    letters[hd_triple_place(number[line->at[i]], number[line->at[j]],
                                            number[line->at[k]])] = '0';
            }
        }
    }
    free(number);
    free(line_through);
    return ok;
}

static bool write_matroid(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    const int n = hd_vertex_count(hypergraph);
    if (n < 3 || n > HD_MOST_MATROID_ELEMENTS || hd_hypergraph_rank(hypergraph) == n)
        return hd_fail(error, "a matroid of rank 3 needs 3 to %d vertices, not all on one line",
                       HD_MOST_MATROID_ELEMENTS);
    char *letters = HD_NEW(char, hd_triple_count(n) + 1);
    memset(letters, '*', (size_t)hd_triple_count(n));
    const bool ok = mark_collinear(letters, hypergraph, error);
    hd_text_print(text, "%s\n", letters);
    free(letters);
    return ok;
}

const hd_file_format hd_format_matroid = {.name = "matroid",
                                          .summary = "the bases of a rank-3 matroid, as * and 0",
                                          .one_line = true,
                                          .fit = fit_matroid,
                                          .read = read_matroid,
                                          .write = write_matroid};
