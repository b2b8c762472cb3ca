/* A matroid of rank 3 by a family of sets: its bases, the triples that are none, or the closures
 * of its circuits, as Sage prints them. */
#include "instances/formats/format.h"

#include "instances/formats/hg_format.h"
#include "instances/formats/literal.h"
#include "instances/formats/matroid.h"

#include <string.h>

typedef enum { BASES, NONBASES, CLOSURES } notation;

static const char *const keys[] = {"bases", "nonbases|non_bases", "circuit_closures"};
static const char ground_keys[] = "groundset|ground_set|elements|points|vertices|n";
static const char printed[] = "with circuit-closures";

/* The sets are read as the hyperedges of a scratch hypergraph, whose vertices are the elements. */
typedef struct {
    hd_reader in;
    hd_ints ranks; /* of the closures */
} family;

/* As in Sage, a string stands for the set of its letters. */
static bool read_elements(hd_ints *set, const hd_reader *in, const hd_literal *value)
{
    if (!hd_literal_is_nested(value))
        return hd_reader_letters(in, set, value->line, value->text, strlen(value->text));
    bool ok = true;
    for (int i = 0; ok && i < value->items.count; i++) {
        char *name = hd_literal_spelling(&value->items.at[i]);
        const bool is_missing =
            value->items.at[i].type == HD_LITERAL_WORD && hd_text_is_one_of(name, "null|None|NaN");
        ok = is_missing ? HD_READER_FAIL(in, value->line, "%s marks a missing element", name)
                        : hd_reader_member(in, set, value->line, name);
        free(name);
    }
    return ok;
}

static bool add_set(family *sets, const hd_literal *value, int rank)
{
    hd_ints set = {0};
    const bool ok =
        read_elements(&set, &sets->in, value) && hd_reader_edge(&sets->in, value->line, NULL, &set);
    HD_PUSH(&sets->ranks, rank);
    HD_CLEAR(&set);
    return ok;
}

/* `RANK: [SET, ...]`, or `(RANK, SET)`. */
static bool add_closures(family *sets, const hd_literal *entry)
{
    const bool is_pair = !entry->key && entry->items.count == 2;
    const char *word = is_pair ? entry->items.at[0].text : entry->key;
    int64_t rank;
    if (!word || !hd_text_to_integer(&rank, word) || rank < 0 || !hd_literal_is_nested(entry))
        return HD_READER_FAIL(
            &sets->in, entry->line,
            "circuit closures are listed by rank, as in {2: ['abc'], 3: ['abcde']}");
    if (rank > 3)
        return HD_READER_FAIL(
            &sets->in, entry->line,
            "a closure has rank %s; points and lines in the plane are matroids of rank 3", word);
    for (int i = is_pair; i < entry->items.count; i++)
        if (!add_set(sets, &entry->items.at[i], (int)rank))
            return false;
    return true;
}

static bool is_count(int64_t *count, const hd_literal *value)
{
    return value->type == HD_LITERAL_WORD && hd_text_to_integer(count, value->text);
}

/* A count stands for the numbers from 1, or from 0 where a set holds that. */
static bool add_ground_set(const hd_reader *in, const hd_literal *ground)
{
    const hd_names *known = &in->hypergraph->vertices;
    hd_ints all = {0};
    int64_t count;
    bool ok;
    if (is_count(&count, ground)) {
        ok = hd_reader_numbered_vertices(in, ground->line, hd_names_find(known, "0") < 0, count);
    } else {
        ok = read_elements(&all, in, ground);
        hd_ints_make_set(&all);
        count = all.count;
    }
    HD_CLEAR(&all);
    return ok && (known->list.count == count ||
                  HD_READER_FAIL(in, ground->line,
                                 "a set holds an element that is not in this ground set"));
}

/* The one value within any wrappers; else the arguments or the whole text. */
static const hd_literal *innermost(const hd_literal *all)
{
    const hd_literal *only = all->items.at;
    const bool is_alone = all->items.count == 1 || (all->items.count == 2 && only[1].text &&
                                                    strcmp(only[1].text, "List") == 0);
    const bool is_keyed = is_alone && only->key &&
                          hd_text_is_one_of(only->key, "bases|nonbases|non_bases|circuit_closures");
    return is_alone && !is_keyed && hd_literal_is_nested(only) ? only : all;
}

static bool read_literal(family *sets, const hd_literal *all, notation kind)
{
    const hd_literal *record = innermost(all), *list = hd_literal_field(record, keys[kind]);
    const hd_literal *ground = hd_literal_field(record, ground_keys), *items = record->items.at;
    for (int other = BASES; !list && other <= CLOSURES; other++)
        if (hd_literal_field(record, keys[other]))
            return HD_READER_FAIL(&sets->in, record->line, "this lists the %s; leave out --format",
                                  hd_literal_field(record, keys[other])->key);
    int64_t count;
    if (!list && record->type == HD_LITERAL_CALL && record->items.count >= 2 && !items[0].key) {
        const bool ground_last = is_count(&count, &items[1]) || items[1].key;
        list = &items[!ground_last];
        ground = ground || items[1].key ? ground : &items[ground_last];
    } else if (list && !ground && !items[0].key) {
        ground = &items[0];
    }
    list = list ? list : record;
    if (!hd_literal_is_nested(list))
        return HD_READER_FAIL(&sets->in, list->line, "a list of sets should stand here");
    for (int i = 0; i < list->items.count; i++)
        if (!(kind == CLOSURES ? add_closures(sets, &list->items.at[i])
                               : add_set(sets, &list->items.at[i], 2)))
            return false;
    return !ground || add_ground_set(&sets->in, ground);
}

/* Sage prints "Matroid of rank 3 on 7 elements with circuit-closures" in front. */
static bool parse(hd_literal *all, const hd_source *source, hd_error *error)
{
    hd_source rest = *source;
    char *mark = strstr(source->text, printed);
    for (; mark && rest.text < mark + strlen(printed); rest.text++)
        rest.first_line += *rest.text == '\n';
    return hd_literal_read(all, &rest, error);
}

static bool read_family(family *sets, notation kind)
{
    hd_source *source = sets->in.source;
    if (kind != CLOSURES && !strpbrk(source->text, "[{("))
        return hd_hg_read(sets->in.hypergraph, source, sets->in.error);
    hd_literal all;
    const bool ok = parse(&all, source, sets->in.error) && read_literal(sets, &all, kind);
    hd_literal_clear(&all);
    return ok;
}

static bool mark_triples(char *letters, const family *sets, notation kind)
{
    const hd_hypergraph *given = sets->in.hypergraph;
    for (int e = 0; e < given->edges.count; e++) {
        const hd_ints *set = &given->edges.at[e].members;
        if (set->count != 3)
            return HD_READER_FAIL(&sets->in, 0,
                                  "set %d has %d element%s; points and lines in the plane are "
                                  "matroids of rank 3, whose %s are triples",
                                  e + 1, set->count, hd_plural(set->count),
                                  kind == BASES ? "bases" : "nonbases");
        letters[hd_triple_place(set->at[0], set->at[1], set->at[2])] = kind == BASES ? '*' : '0';
    }
    return true;
}

/* A triple is dependent if it has more than k elements in a closure of rank k. */
static void mark_closure(char *letters, int n, const hd_ints *closure, int rank)
{
    for (int i = 0; rank < 3 && i < closure->count; i++) {
        for (int j = 0; j < (rank >= 1 ? i : n); j++) {
            for (int k = 0; k < (rank >= 2 ? j : n); k++) {
                const int a = closure->at[i], b = rank >= 1 ? closure->at[j] : j;
                const int c = rank >= 2 ? closure->at[k] : k;
                if (a != b && a != c && b != c)
                    letters[hd_triple_place(a, b, c)] = '0';
            }
        }
    }
}

/* The greedy algorithm finds a basis. */
static int rank_by_closures(const family *sets)
{
    const hd_hypergraph *given = sets->in.hypergraph;
    hd_lists closures_of = hd_hypergraph_incidences(given);
    int rank = 0, *taken = HD_NEW(int, given->edges.count);
    for (const hd_ints *own = closures_of.at; own < closures_of.at + closures_of.count; own++) {
        bool is_free = true;
        for (int i = 0; i < own->count; i++)
            is_free &= taken[own->at[i]] < sets->ranks.at[own->at[i]];
        for (int i = 0; is_free && i < own->count; i++)
            taken[own->at[i]]++;
        rank += is_free;
    }
    free(taken);
    hd_lists_clear(&closures_of);
    return rank;
}

static bool mark_closures(char *letters, const family *sets)
{
    const hd_hypergraph *given = sets->in.hypergraph;
    const int rank = rank_by_closures(sets);
    const char *stated = strstr(sets->in.source->text, "atroid of rank ");
    const long stated_rank = stated ? strtol(stated + strlen("atroid of rank "), NULL, 10) : 3;
    if (stated_rank != 3 || rank != 3)
        return HD_READER_FAIL(
            &sets->in, 0,
            "this has rank %ld; points and lines in the plane are matroids of rank 3%s",
            stated_rank != 3 ? stated_rank : rank,
            rank < 3 ? "; give any elements in no closure by `groundset=`" : "");
    for (int e = 0; e < given->edges.count; e++)
        mark_closure(letters, hd_vertex_count(given), &given->edges.at[e].members,
                     sets->ranks.at[e]);
    return true;
}

static bool read_matroid(const hd_reader *in, const family *sets, notation kind)
{
    const hd_names *elements = &sets->in.hypergraph->vertices;
    if (elements->list.count < 3 || elements->list.count > HD_MOST_MATROID_ELEMENTS)
        return HD_READER_FAIL(in, 0,
                              "a matroid of rank 3 is read with 3 to %d elements, and this has %d",
                              HD_MOST_MATROID_ELEMENTS, elements->list.count);
    const size_t count = (size_t)hd_triple_count(elements->list.count);
    char *letters = memset(HD_NEW(char, count + 1), kind == BASES ? '0' : '*', count);
    const bool ok =
        (kind == CLOSURES ? mark_closures(letters, sets) : mark_triples(letters, sets, kind)) &&
        (strchr(letters, '*') || HD_READER_FAIL(in, 0,
                                                "no triple of these elements is a basis; give any "
                                                "others by `groundset=` or `@vertices`")) &&
        hd_matroid_read_lines(in, 0, letters, elements);
    free(letters);
    return ok;
}

static bool read_as(const hd_reader *in, notation kind)
{
    family sets = {.in = {hd_hypergraph_new(0), in->source, in->error, {0}}};
    const bool ok = read_family(&sets, kind) && read_matroid(in, &sets, kind);
    hd_hypergraph_free(sets.in.hypergraph);
    HD_CLEAR(&sets.ranks);
    return ok;
}

static bool read_bases(hd_reader *in)
{
    return read_as(in, BASES);
}

static bool read_nonbases(hd_reader *in)
{
    return read_as(in, NONBASES);
}

static bool read_closures(hd_reader *in)
{
    return read_as(in, CLOSURES);
}

static bool lists_sets(const hd_literal *list, size_t least)
{
    for (const hd_literal *set = list->items.at; set < list->items.at + list->items.count; set++)
        if (set->type == HD_LITERAL_WORD ||
            (set->text ? strlen(set->text) : (size_t)set->items.count) < least)
            return false;
    return list->items.count > 0;
}

/* A set of elements may be called "bases" too, but its members are no triples. */
static hd_fit fit_by_key(const hd_source *source, notation kind)
{
    if (!strstr(source->text, kind == CLOSURES ? "circuit_closures" : "bases"))
        return HD_FITS_NOT;
    hd_literal all;
    const hd_literal *list =
        parse(&all, source, NULL) ? hd_literal_field(innermost(&all), keys[kind]) : NULL;
    bool fits = list && (kind == CLOSURES || lists_sets(list, 2));
    for (int i = 1; fits && kind != CLOSURES && i < list->items.count; i++)
        fits = !list->items.at[i].text || !list->items.at[0].text ||
               strlen(list->items.at[i].text) == strlen(list->items.at[0].text);
    hd_literal_clear(&all);
    return fits ? HD_FITS_SURELY : HD_FITS_NOT;
}

static hd_fit fit_bases(const hd_source *source)
{
    return fit_by_key(source, BASES);
}

static hd_fit fit_nonbases(const hd_source *source)
{
    return fit_by_key(source, NONBASES);
}

/* Strings in a dictionary of sets are names; here their letters are all in the largest. */
static bool holds_the_rest(const hd_literal *largest, const hd_literal *ranks)
{
    for (const hd_literal *entry = ranks->items.at; entry < ranks->items.at + ranks->items.count;
         entry++)
        for (const hd_literal *set = entry->items.at; set < entry->items.at + entry->items.count;
             set++)
            if (set->text && (!largest->text || set->text[strspn(set->text, largest->text)]))
                return false;
    return ranks->items.count > 1 || !largest->text;
}

/* A bare dictionary has ranks for keys, and the highest, from 3 on, has just one closure. */
static hd_fit fit_closures(const hd_source *source)
{
    enum { MOST_BYTES = 1 << 20 };
    if (strstr(source->text, printed) || fit_by_key(source, CLOSURES))
        return HD_FITS_SURELY;
    if (strnlen(source->text, MOST_BYTES) == MOST_BYTES || !strchr(source->text, '{') ||
        !strchr(source->text, ':'))
        return HD_FITS_NOT;
    hd_literal all;
    bool fits = parse(&all, source, NULL), spans = false;
    const hd_literal *ranks = innermost(&all);
    int64_t rank, top = 2;
    for (int i = 0; fits && i < ranks->items.count; i++) {
        const hd_literal *entry = &ranks->items.at[i];
        fits = entry->key && hd_text_to_integer(&rank, entry->key) && rank >= 0 &&
               lists_sets(entry, (size_t)rank + 1);
        if (fits && rank > top)
            top = rank, spans = entry->items.count == 1 && holds_the_rest(entry->items.at, ranks);
    }
    hd_literal_clear(&all);
    return fits && spans ? HD_FITS_SURELY : HD_FITS_NOT;
}

const hd_file_format hd_format_bases = {.name = "bases",
                                        .summary = "the bases of a rank-3 matroid, as triples",
                                        .one_line = true,
                                        .fit = fit_bases,
                                        .read = read_bases};

const hd_file_format hd_format_nonbases = {.name = "nonbases",
                                           .summary = "the triples that are no bases",
                                           .one_line = true,
                                           .fit = fit_nonbases,
                                           .read = read_nonbases};

const hd_file_format hd_format_closures = {.name = "closures",
                                           .summary = "Sage's circuit closures of a rank-3 matroid",
                                           .one_line = true,
                                           .fit = fit_closures,
                                           .read = read_closures};
