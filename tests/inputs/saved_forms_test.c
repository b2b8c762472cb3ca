/* A file as people really save it gives the same hypergraph as a clean one. */
#include "tests/support/reading.h"

#include <iconv.h>

static const reading samples[] = {
    {"in", "A: Zo\u00EB b\nB: b\n", "A: Zo\u00EB b; B: b"},
    {"in", "name,A,B\nZo\u00EB,1,0\nb,1,1\n", "A: Zo\u00EB b; B: b"},
    {"in", "element,set\nZo\u00EB,A\nb,A\nb,B\n", "A: Zo\u00EB b; B: b"},
    {"in", "{'A': ['Zo\u00EB', 'b'],\n 'B': ['b']}\n", "A: Zo\u00EB b; B: b"},
    {"in", "{\"incidences\":\n[{\"edge\": \"A\", \"node\": \"Zo\u00EB\"}]}\n", "A: Zo\u00EB"},
    {"in.zones", "\u00C4 1\n\u00C4 B 2\n", "\u00C4: \u00C4 \u00C4&B; B: \u00C4&B"},
    {"in", "c(\"\u00C4\" = 1,\n\"\u00C4&B\" = 2)\n", "\u00C4: \u00C4 \u00C4&B; B: \u00C4&B"},
    {"in", "A\tna\tZo\u00EB\tb\nB\tna\tb\n", "A: Zo\u00EB b; B: b"},
    {"in.ivenn", "A:Zo\u00EB,b;\nB:b;\n", "A: Zo\u00EB b; B: b"},
    {"in", "# Zo\u00EB\n&AO\n", "1 -> 2"},
    {"in", "% Zo\u00EB\n1 2\n1 2\n", "1 2"},
    {"in", "c Zo\u00EB\np hs 2 1\n1 2\n", "1 2"},
    {"in.g6", "# Zo\u00EB\nA_\n", "1 2"},
    {"in", "# Zo\u00EB\n0***\n", "1 2 3; 1 4; 2 4; 3 4"}};

static void assert_saved(reading sample, const char *before, const char *line_end,
                         const char *encoding)
{
    hd_text text = {0};
    hd_text_print(&text, "%s", before);
    for (const char *at = sample.text; *at; at++)
        hd_text_append(&text, *at == '\n' ? line_end : at, *at == '\n' ? strlen(line_end) : 1);
    char bytes[2048] = "", *in = text.bytes, *out = bytes;
    size_t left = text.size, room = sizeof bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    sample.text = bytes;
    assert_bytes_read(&sample, (size_t)(out - bytes));
    hd_text_clear(&text);
}

static void encodings_and_line_ends(void **state)
{
    static const char *const line_ends[] = {"\n", "\r\n", "\r", " \n", "\r\n\r\n", "\u00A0\n"};
    for (int i = 0; i < HD_LENGTH(samples); i++) {
        for (int e = 0; e < HD_LENGTH(line_ends); e++) {
            const bool is_json = strstr(samples[i].text, "incidences");
            if (is_json && line_ends[e][0] == '\xC2')
                continue;
            assert_saved(samples[i], "", line_ends[e], "UTF-8");
            assert_saved(samples[i], "\uFEFF", line_ends[e], "UTF-8");
            assert_saved(samples[i], "\n", line_ends[e], "UTF-16LE");
            assert_saved(samples[i], "", line_ends[e], "UTF-16BE");
            assert_saved(samples[i], "\uFEFF", line_ends[e], "UTF-16LE");
            assert_saved(samples[i], "\uFEFF", line_ends[e], "UTF-16BE");
            assert_saved(samples[i], "\uFEFF", line_ends[e], "UTF-32LE");
            reading legacy = samples[i];
            legacy.message = "read as Windows-1252";
            assert_saved(legacy, "", line_ends[e], "WINDOWS-1252");
        }
    }
}

static void other_scripts(void **state)
{
    const reading sample = {"in", "\u6771\u4EAC \u041A\u0438\u0457\u0432\n\u6771\u4EAC \u05D0\n",
                            "\u6771\u4EAC \u041A\u0438\u0457\u0432; \u6771\u4EAC \u05D0"};
    assert_saved(sample, "", "\n", "UTF-8");
    assert_saved(sample, "", "\r\n", "UTF-16LE");
    assert_saved(sample, "\uFEFF", "\n", "UTF-16BE");
}

static void spreadsheets(void **state)
{
    static const char *const forms[] = {
        "name;A;B\nLee, Ann;1;0\nq;1;1\n",
        "name\tA\tB\nLee, Ann\t1\t0\nq\t1\t1",
        "name|A|B\nLee, Ann|1|0\nq|1|1",
        "| name | A | B |\n|---|:-:|--:|\n| Lee, Ann | 1 | 0 |\n| q | 1 | 1 |\n",
        "```csv\nname;A;B\nLee, Ann;1;0\nq;1;1\n```\n",
        "sep=;\nname;A;B\nLee, Ann;1;0\nq;1;1\n",
        "\"name\",\"A\",\"B\"\n\"Lee, Ann\",\"1\",\"0\"\n\"q\",\"1\",\"1\"\n",
        "\n,,\nname,A,B\n\n\"Lee, Ann\",1,0\n,,\nq,1,1\n,,\n",
        "Clubs in 2024\n\nname,A,B\n\"Lee, Ann\",1,0\nq,1,1\n",
        "Clubs,,\nExported,2024-01-02,\nname,A,B\n\"Lee, Ann\",1,0\nq,1,1\n",
        "Clubs, and who is in them\nname;A;B\nLee, Ann;1;0\nq;1;1\n",
        ",,,\n,name,A,B\n,\"Lee, Ann\",1,0\n,q,1,1\n",
        "name,A,B,,\n\"Lee, Ann\",1,0,,\nq,1,1,,\n",
        "name,A,B\n\"Lee, Ann\",x,\nq,X,x\n",
        "name,A,B\n\"Lee, Ann\",yes,no\nq,Yes,YES\n",
        "name,A,B\n\"Lee, Ann\",TRUE,FALSE\nq,True,true\n",
        "name;A;B\nLee, Ann;WAHR;FALSCH\nq;WAHR;WAHR\n",
        "name;A;B\nLee, Ann;1,00;0,00\nq;1,0;1.0\n",
        "name,A,B\n\"Lee, Ann\",\u2713,\u2717\nq,\u2713,\u2713\n",
        " name , A ,\u00A0B \n \"Lee, Ann\" , 1 , 0\n q\u00A0,1 , 1 \n",
        "name,A,B\n\"Lee, Ann\",1,0\n\"=\"\"q\"\"\",1,1\n\x1A",
        "Clubs\n\n Element ; Set \nLee, Ann;A\n;\nq;A\nq;B\n"};
    for (int i = 0; i < HD_LENGTH(forms); i++) {
        reading sample = {"in.csv", forms[i], "A: \"Lee, Ann\" q; B: q"};
        assert_readings(&sample, 1);
        sample.name = "in";
        assert_readings(&sample, 1);
    }
}

static void what_is_not_text(void **state)
{
    ASSERT_READINGS({"in", "PK\3\4junk", NULL, "damaged or cut short"},
                    {"in", "\x1F\x8Bjunk", NULL, "damaged or cut short"},
                    {"in", "Zo\u00EB a\nZo\xEB b", NULL, "in:2: this line is not UTF-8"},
                    {"in", "a \x81", NULL, "the encoding is not known"});
    assert_bytes_read(&(reading){"in", "a b c d e f\nc\0d e f g h", NULL, "in:2: this is not text"},
                      22);
    assert_bytes_read(&(reading){"in",
                                 "\xFF\xFE"
                                 "a\0b",
                                 NULL, "this is not text"},
                      5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encodings_and_line_ends), cmocka_unit_test(other_scripts),
        cmocka_unit_test(spreadsheets), cmocka_unit_test(what_is_not_text)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
