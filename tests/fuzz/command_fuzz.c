/* The parsers of the command line. The first byte picks one, and the rest is its input. */
#include "tests/fuzz/fuzzing.h"

#include "frontend/cli/search/family_options.h"
#include "frontend/search/condition.h"
#include "frontend/search/journal.h"
#include "frontend/search/line_reader.h"
#include "solvers/backends/external.h"

#include <string.h>

extern const hd_command hd_command_solve, hd_command_gen;

static void parse_arguments(const char *text)
{
    hd_strings words = {0};
    hd_cli cli = {0};
    bool ok = hd_external_split(&words, text, &cli.error);
    const bool gen = ok && strcmp(words.at[0], "gen") == 0;
    ok = ok && hd_cli_parse(&cli, gen ? &hd_command_gen : &hd_command_solve, words.count - 1,
                            (const char *const *)words.at + 1);
    const hd_family *family =
        ok && gen && cli.operands.count ? hd_family_find(cli.operands.at[0]) : NULL;
    hd_family_options options;
    if (!ok || (family && !hd_cli_family_options(&options, &cli, family)))
        require_clear(&cli.error);
    hd_cli_clear(&cli);
    hd_strings_clear(&words);
}

static void parse_condition(const char *text)
{
    hd_condition condition;
    hd_error error = {0};
    if (!hd_condition_parse(&condition, text, NULL, &(hd_request){0}, &error))
        require_clear(&error);
    hd_condition_clear(&condition);
}

static void read_journal(const char *path)
{
    hd_journal journal;
    hd_tally tally = {0};
    hd_error error = {0};
    if (!hd_journal_read(&journal, &tally, path, &error))
        require_clear(&error);
    hd_journal_close(&journal);
    hd_tally_clear(&tally);
}

static void read_lines(const char *path)
{
    hd_line_reader reader;
    hd_error error = {0};
    if (hd_line_reader_open(&reader, path, &hd_hypergraph_kind, &error))
        while (hd_line_reader_next(&reader))
            require(!memchr(reader.line.bytes, '\n', reader.line.size), "a line is one line", NULL);
    else
        require_clear(&error);
    hd_line_reader_close(&reader);
}

static bool take_nothing(const char *line, void *context)
{
    (void)line, (void)context;
    return false;
}

static void read_pseudolines(const char *path)
{
    hd_family_options options = hd_family_defaults();
    options.from = path;
    hd_error error = {0};
    if (!hd_family_write(&(hd_sink){.take = take_nothing}, hd_family_find("from-pseudolines"),
                         &options, &error))
        require_clear(&error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return -1;
    const uint8_t parser = *data++;
    size--;
    if (parser == 'A' || parser == 'W') {
        char *text = hd_format("%.*s", (int)size, (const char *)data);
        (parser == 'A' ? parse_arguments : parse_condition)(text);
        free(text);
    } else if (parser == 'J') {
        read_journal(memory_file(0, data, size));
    } else if (parser == 'P') {
        read_pseudolines(memory_file(0, data, size));
    } else {
        read_lines(memory_file(0, data, size));
    }
    return 0;
}
