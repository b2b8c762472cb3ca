/* The help is true to the tables, and a terminal shows progress. */
#include "tests/support/testing.h"

#include "base/system.h"
#include "frontend/cli/cli.h"
#include "frontend/cli/command.h"
#include "instances/formats/format.h"
#include "solvers/backends/external.h"

#include <pty.h>
#include <unistd.h>

static void assert_example_parses(const char *example)
{
    char *line = hd_format("%.*s", (int)strcspn(example, "\n|>)\\#"), example);
    hd_strings words = {0};
    assert_true(hd_external_split(&words, line, NULL));
    const hd_command *command = NULL;
    for (int i = 0; hd_command_at(i); i++)
        if (strcmp(hd_command_at(i)->name, words.at[0]) == 0)
            command = hd_command_at(i);
    assert_non_null(command);
    hd_cli cli = {0};
    if (!hd_cli_parse(&cli, command, words.count - 1, (const char *const *)words.at + 1))
        fail_msg("%s: %s", line, cli.error.message);
    for (int i = 0; i < cli.operands.count; i++) {
        hd_source source = {0};
        if (cli.operands.at[i][0] == '@' &&
            !hd_source_open(&source, cli.operands.at[i], &cli.error))
            fail_msg("%s: %s", line, cli.error.message);
        hd_source_clear(&source);
    }
    hd_cli_clear(&cli);
    hd_strings_clear(&words);
    free(line);
}

static void each_command_has_examples_that_parse(void **state)
{
    for (int i = 0; hd_command_at(i); i++) {
        const char *examples = strstr(hd_command_at(i)->details, "\n  ");
        if (!examples)
            fail_msg("%s has no example", hd_command_at(i)->name);
        for (const char *at = examples; (at = strstr(at, "hyperdraw "));)
            assert_example_parses(at += strlen("hyperdraw "));
    }
}

static void each_option_is_in_the_help_and_the_man_page(void **state)
{
    char *manual = hd_string_copy(run_cli("manual").out), *kept = manual;
    for (const char *at = manual; *at; at++)
        if (*at != '\\')
            *kept++ = *at;
    *kept = '\0';
    for (int i = 0; hd_command_at(i); i++) {
        const hd_command *command = hd_command_at(i);
        assert_contains(run_cli("--help").out, command->name);
        const cli_run help = run_cli("%s --help", command->name);
        assert_int_equal(help.status, 0);
        hd_cli_options options = hd_command_options(command);
        for (int o = 0; o < options.count; o++) {
            char *flag = hd_format("--%s", options.at[o].name);
            assert_contains(help.out, flag);
            assert_contains(manual, flag);
            free(flag);
        }
        HD_CLEAR(&options);
    }
    for (const hd_file_format *const *format = hd_file_formats; *format; format++)
        assert_contains(run_cli("help convert").out, (*format)->summary);
    free(manual);
}

/* A new string with all that a terminal gets from a run that waits for so long. */
static char *on_a_terminal(double wait)
{
    char seconds[32];
    snprintf(seconds, sizeof seconds, "%g", wait);
    int screen, terminal;
    assert_int_equal(openpty(&screen, &terminal, NULL, NULL, NULL), 0);
    FILE *out = fdopen(terminal, "w"), *err = fdopen(dup(terminal), "w");
    const char *const arguments[] = {
        "solve",     "zykov", "@k5", "--method", "sat", "--external", "sh -c 'exec sleep 3000'",
        "--timeout", seconds};
    assert_int_equal(hd_cli_run(HD_LENGTH(arguments), arguments, out, err), HD_EXIT_UNKNOWN);
    fclose(out);
    fclose(err);
    hd_text shown = {0};
    char block[512];
    for (ssize_t got; (got = read(screen, block, sizeof block)) > 0;)
        hd_text_append(&shown, block, (size_t)got);
    close(screen);
    return hd_text_take(&shown);
}

/* A line on what was read, and then the answer. */
static void assert_no_progress(const char *shown)
{
    assert_int_equal(strncmp(shown, "read as ", 8), 0);
    assert_int_equal(strncmp(strchr(shown, '\n'), "\nunknown: ", 10), 0);
}

static void progress_shows_on_a_terminal_and_is_wiped(void **state)
{
    setenv("TERM", "xterm", 1);
    FILE *own_stream = hd_system_stream(NULL, NULL);
    char *shown = on_a_terminal(1.4);
    if (!own_stream) { /* the line could not be wiped, so there must be none */
        assert_no_progress(shown);
        free(shown);
        return;
    }
    fclose(own_stream);
    for (int wait = 3; wait < 60 && !strstr(shown, ", searching"); wait *= 2) { /* a busy machine */
        free(shown);
        shown = on_a_terminal(wait);
    }
    assert_contains(shown, "solve zykov: 0:");
    assert_contains(shown, ", searching");
    assert_contains(shown, "\r\033[Kunknown: ");
    free(shown);
    setenv("TERM", "dumb", 1);
    shown = on_a_terminal(1.4);
    assert_no_progress(shown);
    free(shown);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_command_has_examples_that_parse),
        cmocka_unit_test(each_option_is_in_the_help_and_the_man_page),
        cmocka_unit_test(progress_shows_on_a_terminal_and_is_wiped)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
