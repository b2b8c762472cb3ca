/* What is written reads back as it was, and `convert` names what does not. */
#include "tests/support/testing.h"

#include "base/random.h"
#include "instances/formats/format.h"

static const char *const awkward_names[] = {
    "a",     "1",   "0",    "x",   "007",   "New York", "a,b",        "a;b", "say \"hi\"",
    "=1+2",  "'=x", "-",    "#1",  "@home", "<script>", "\\input{x}", "50%", "a|b",
    "(0,1)", "f(",  "a->b", "k:v", "null",  "edges",    "[x]",        "A&B", "\u6771\u4EAC",
    "it's",  "***", "p",    "hs",  "e1",    "name",     "Total",      "set", "true"};

static hd_hypergraph *random_hypergraph(hd_random *random, bool directed)
{
    int order[HD_LENGTH(awkward_names)];
    for (int i = 0; i < HD_LENGTH(order); i++)
        order[i] = i;
    hd_random_shuffle(random, order, HD_LENGTH(order));
    hd_hypergraph *hypergraph = hd_hypergraph_new(0);
    const int n = 1 + hd_random_below(random, 6), m = 2 + hd_random_below(random, 4);
    for (int v = 0; v < n; v++)
        hd_names_add(&hypergraph->vertices, awkward_names[order[v]]);
    const bool named = hd_random_below(random, 2);
    hd_random_shuffle(random, order, HD_LENGTH(order));
    for (int e = 0; e < m; e++) {
        hd_ints sides[2] = {{0}, {0}};
        for (int v = 0; v < n; v++)
            for (int side = 0; side < 2; side++)
                if (hd_random_below(random, 2))
                    HD_PUSH(&sides[side], v);
        const char *name = named ? awkward_names[order[e]] : NULL;
        if (directed)
            hd_hypergraph_add_arc(hypergraph, name, &sides[0], &sides[1]);
        else
            hd_hypergraph_add_edge(hypergraph, name, sides[0].at, sides[0].count);
        HD_CLEAR(&sides[0]);
        HD_CLEAR(&sides[1]);
    }
    return hypergraph;
}

static hd_hypergraph *read_text(const char *text, size_t size, const char *format)
{
    hd_source source;
    const bool opened = hd_source_from_bytes(&source, text, size, "in", 1, NULL);
    source.format = format;
    hd_hypergraph *read = opened ? hd_hypergraph_read(&source, NULL) : NULL;
    hd_source_clear(&source);
    return read;
}

static bool same_members(const hd_hypergraph *a, const hd_ints *in_a, const hd_hypergraph *b,
                         const hd_ints *in_b)
{
    for (int i = 0; i < in_a->count; i++)
        if (hd_ints_search(in_b, hd_names_find(&b->vertices, hd_vertex_name(a, in_a->at[i]))) < 0)
            return false;
    return in_a->count == in_b->count;
}

static bool same(const hd_hypergraph *a, const hd_hypergraph *b)
{
    bool equal = b && hd_vertex_count(a) == hd_vertex_count(b) && a->edges.count == b->edges.count;
    for (int e = 0; equal && e < a->edges.count; e++) {
        const hd_hyperedge *x = &a->edges.at[e], *y = &b->edges.at[e];
        equal = x->directed == y->directed && same_members(a, &x->members, b, &y->members) &&
                same_members(a, &x->tail, b, &y->tail) && same_members(a, &x->head, b, &y->head) &&
                (!x->name || (y->name && strcmp(x->name, y->name) == 0));
    }
    return equal;
}

static void assert_round_trip(const hd_hypergraph *given, const hd_file_format *format)
{
    hd_text text = {0};
    hd_strings notes = {0};
    hd_error error;
    if (!hd_hypergraph_write(&text, &notes, given, format, "in", &error))
        fail_msg("%s\n%s", error.message, text.bytes);
    const bool needs_format = notes.count == 1 && strstr(notes.at[0], "--format");
    hd_hypergraph *read = read_text(text.bytes, text.size, needs_format ? format->name : NULL);
    if (!same(given, read) || notes.count != needs_format)
        fail_msg("as %s it comes back changed:\n%s", format->name, text.bytes);
    hd_hypergraph_free(read);
    hd_strings_clear(&notes);
    hd_text_clear(&text);
}

static void whole_formats_keep_everything(void **state)
{
    hd_random random = {1};
    for (int round = 0; round < scaled(400); round++) {
        const bool directed = round % 4 == 0;
        hd_hypergraph *given = random_hypergraph(&random, directed);
        assert_round_trip(given, &hd_format_hg);
        assert_round_trip(given, &hd_format_line);
        assert_round_trip(given, &hd_format_hif);
        assert_round_trip(given, &hd_format_sets);
        if (!directed) {
            assert_round_trip(given, &hd_format_table);
            assert_round_trip(given, &hd_format_pairs);
        }
        hd_hypergraph_free(given);
    }
}

static void numbered_formats_keep_numbers(void **state)
{
    hd_hypergraph *lines = hypergraph_of("1 3 2; 1 4; 2 4; 3 4");
    assert_round_trip(lines, &hd_format_hmetis);
    assert_round_trip(lines, &hd_format_pace);
    assert_round_trip(lines, &hd_format_incidence6);
    assert_round_trip(lines, &hd_format_matroid);
    hd_hypergraph_free(lines);
    hd_hypergraph *path = hd_hypergraph_new(70); /* past graph6's short form of the size */
    for (int v = 1; v < 70; v++)
        hd_hypergraph_add_edge(path, NULL, (int[]){v - 1, v}, 2);
    assert_round_trip(path, &hd_format_graph6);
    hd_hypergraph_free(path);
}

/* Under the sanitizers this is a small fuzzer. */
static void damaged_files_give_valid_names_or_a_fault(void **state)
{
    static const char damage[] = "\n\"',;:[]{}()\\*0 19-&#%\t.\xC3";
    hd_random random = {2};
    int read_count = 0, refused_count = 0;
    for (int round = 0; round < scaled(150); round++) {
        hd_hypergraph *given = random_hypergraph(&random, false);
        for (const hd_file_format *const *format = hd_file_formats; *format; format++) {
            hd_text text = {0};
            if ((*format)->write && (*format)->write(&text, given, NULL) && text.size) {
                for (int i = 0; i < 2; i++)
                    text.bytes[hd_random_below(&random, (int)text.size)] =
                        damage[hd_random_below(&random, sizeof damage - 1)];
                const size_t size = round % 3 ? text.size : text.size / 2;
                hd_hypergraph *read =
                    read_text(text.bytes, size, round % 2 ? (*format)->name : NULL);
                for (int v = 0; read && v < hd_vertex_count(read); v++)
                    assert_true(hd_vertex_name(read, v)[0] &&
                                hd_utf8_is_valid(hd_vertex_name(read, v)));
                read ? read_count++ : refused_count++;
                hd_hypergraph_free(read);
            }
            hd_text_clear(&text);
        }
        hd_hypergraph_free(given);
    }
    assert_true(read_count > 0 && refused_count > 0);
}

static void the_command_writes_by_ending(void **state)
{
    const char *in = scratch_file("in.hg", "A: =1+2 b\nB: b\n"), *out = scratch_path("out.csv");
    cli_run run = run_cli("convert %s -o %s", in, out);
    assert_int_equal(run.status, 0);
    assert_string_equal(run.err, "");
    char *table = file_text(out);
    assert_string_equal(table, "name,A,B\n'=1+2,1,0\nb,1,1\n");
    free(table);
    assert_string_equal(run_cli("convert %s", out).out, "A: =1+2 b\nB: b\n");
    assert_string_equal(run_cli("convert %s --dual --to line", in).out, "=1+2: A; b: A B\n");
    assert_string_equal(run_cli("convert %s --to zones", in).out, "A 1\nA B 1\n");
    assert_string_equal(
        run_cli("convert %s --to zones", scratch_file("s.zones", "A B 2.5\nA 7")).out,
        "A 7\nA B 2.5\n");
    assert_string_equal(run_cli("convert %s --to columns", in).out, "A,B\n'=1+2,b\nb,\n");
    assert_string_equal(run_cli("convert %s", scratch_file("z.hg", "a 1\na b 2\n")).out,
                        "# format: hg\na 1\na b 2\n");
}

static void the_command_lists_intersections(void **state)
{
    const char *in = scratch_file("i.hg", "Tea: a \"b;c\" d; \"R&D\": \"b;c\" d; @vertices e");
    const char *out = scratch_path("i.csv");
    const cli_run run = run_cli("convert %s --to intersections", in);
    assert_string_equal(run.err, "");
    assert_string_equal(
        run.out,
        "zone,size,elements\n\"Tea&\"\"R&D\"\"\",2,\"\"\"b;c\"\"; d\"\nTea,1,a\n\u2205,1,e\n");
    assert_int_equal(run_cli("convert %s --to intersections -o %s", in, out).status, 0);
    assert_string_equal(run_cli("convert %s --to zones", out).out, "1\nTea 1\nTea \"R&D\" 2\n");
    assert_contains(run_cli("convert %s --format intersections", out).err, "not read");
}

static void sizes_and_labels_are_kept(void **state)
{
    const char *in =
        scratch_file("k.json", "[{sets: [0], size: 7.5, label: 'Tea'}, {sets: [0, 1], size: 2}]");
    const char *const formats[] = {"hif", "sets"}, *out = scratch_path("kept.json");
    for (int i = 0; i < HD_LENGTH(formats); i++) {
        assert_int_equal(run_cli("convert %s --to %s -o %s", in, formats[i], out).status, 0);
        assert_string_equal(run_cli("convert %s --to zones", out).out, "0 5.5\n0 1 2\n");
        assert_contains(run_cli("convert %s --to sets", out).out, "\"Tea\"");
    }
    assert_contains(run_cli("convert %s", in).err, "hg does not keep the zones' sizes");
    assert_int_equal(run_cli("solve zykov %s -o %s", in, out).status, 0);
    assert_string_equal(run_cli("convert %s --to zones", out).out, "0 5.5\n0 1 2\n");
}

static void pictures_show_labels(void **state)
{
    const char *in = scratch_file(
        "l.json", "{\"nodes\": [{\"node\": 1, \"attrs\": {\"label\": \"Ann\"}}, {\"node\": 2, "
                  "\"attrs\": {\"name\": \"Bob\"}}],"
                  " \"edges\": [{\"edge\": 0, \"attrs\": {\"name\": \"Choir\"}}],"
                  " \"incidences\": [{\"edge\": 0, \"node\": 1}, {\"edge\": 0, \"node\": 2}]}");
    const char *const questions[] = {"compact", "zykov", "zykov --dual", "lines", "segments"};
    const char *out = scratch_path("l.svg");
    for (int i = 0; i < HD_LENGTH(questions); i++) {
        assert_int_equal(run_cli("solve %s %s -o %s", questions[i], in, out).status, 0);
        char *picture = file_text(out);
        assert_contains(picture, "Ann");
        assert_contains(picture, "Bob");
        assert_contains(picture, "Choir");
        free(picture);
    }
}

static void an_instance_says_what_was_read(void **state)
{
    hd_request *request = request_for("zykov");
    hd_instance *instance = hd_instance_parse(request, "A=4, A&B=2", NULL, NULL);
    char *summary = hd_instance_summary(instance);
    assert_string_equal(summary, "read as zones: 6 elements, 2 sets, 2 zones");
    free(summary);
    hd_instance_free(instance);
    hd_request_free(request);
}

static void the_command_names_losses_and_faults(void **state)
{
    const char *in = scratch_file("arcs.hg", "A: a -> b\nB:\n");
    cli_run run = run_cli("convert %s --to pace", in);
    assert_string_equal(run.out, "p hs 2 1\n1 2\n");
    assert_contains(run.err, "2 vertices and 1 hyperedges, not 2 and 2");
    assert_contains(run.err, "does not keep the directions");
    assert_contains(run.err, "names of the vertices and hyperedges");
    assert_contains(run_cli("convert %s", scratch_file("w.hgr", "1 2 1\n5 1 2")).err, "weights");
    assert_contains(run_cli("convert %s --to graph6", in).err, "use incidence6");
    assert_contains(run_cli("convert %s --to hmtis", in).err, "did you mean hmetis?");
    assert_contains(run_cli("convert %s --to result", in).err, "not written");
    assert_contains(run_cli("convert %s -o %s", in, scratch_path("x.doc")).err, "--to");
    run = run_cli("convert %s -o %s --to hif", in, in);
    assert_int_equal(run.status, 2);
    assert_contains(run.err, "this is the input");
}

static void the_command_converts_each_line(void **state)
{
    const char *in = scratch_file("many.txt", "Bw\n# why\n0***\n[[1, 2]]\na b\n");
    assert_string_equal(run_cli("convert %s --each-line", in).out,
                        "1 2; 1 3; 2 3\n1 2 3; 1 4; 2 4; 3 4\n1 2\na b\n");
    assert_contains(run_cli("convert %s --each-line --to graph6", in).err, "many.txt:3: graph6");
    assert_contains(run_cli("convert %s --each-line --to table", in).err, "several lines");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(whole_formats_keep_everything),
                                       cmocka_unit_test(numbered_formats_keep_numbers),
                                       cmocka_unit_test(damaged_files_give_valid_names_or_a_fault),
                                       cmocka_unit_test(the_command_writes_by_ending),
                                       cmocka_unit_test(the_command_lists_intersections),
                                       cmocka_unit_test(sizes_and_labels_are_kept),
                                       cmocka_unit_test(pictures_show_labels),
                                       cmocka_unit_test(an_instance_says_what_was_read),
                                       cmocka_unit_test(the_command_names_losses_and_faults),
                                       cmocka_unit_test(the_command_converts_each_line)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
