/* `manual`: the man page. */
#include "frontend/cli/help.h"

#include "instances/formats/format.h"

#include <string.h>

/* Prints the text up to its line break so that roff takes it as it stands. */
static void put_text(FILE *out, const char *text)
{
    if (*text == '.' || *text == '\'')
        fputs("\\&", out);
    for (; *text && *text != '\n'; text++) {
        static const char special[] = "\\-'`\"^~";
        static const char *const escapes[] = {"\\e",   "\\-",   "\\(aq", "\\(ga",
                                              "\\(dq", "\\(ha", "\\(ti"};
        const char *found = strchr(special, *text);
        if (found)
            fputs(escapes[found - special], out);
        else
            fputc(*text, out);
    }
}

static void put_entry(FILE *out, const char *head, const char *operands, const char *text)
{
    fputs(".TP\n\\fB", out);
    put_text(out, head);
    fputs(operands ? "\\fR \\fI" : "", out);
    put_text(out, operands ? operands : "");
    fputs("\\fR\n", out);
    put_text(out, text);
    fputc('\n', out);
}

static void put_option(FILE *out, const hd_cli_option *option)
{
    char *head = option->letter ? hd_format("-%c, --%s", option->letter, option->name)
                                : hd_format("--%s", option->name);
    char *help = hd_cli_option_help(option);
    put_entry(out, head, option->value, help);
    free(help);
    free(head);
}

/* Indented lines are examples or tables, and keep their shape. */
static void put_details(FILE *out, const char *line)
{
    bool in_example = false;
    for (; *line; line += strcspn(line, "\n") + (strchr(line, '\n') != NULL)) {
        if (in_example != (*line == ' '))
            fputs(in_example ? ".EE\n" : ".EX\n", out);
        in_example = *line == ' ';
        put_text(out, line);
        fputs(*line == '\n' ? ".PP\n" : "\n", out);
    }
    fputs(in_example ? ".EE\n" : "", out);
}

static void put_command(FILE *out, const hd_command *command)
{
    fprintf(out, ".SS \"%s: ", command->name);
    put_text(out, command->summary);
    fprintf(out, "\"\n\\fBhyperdraw %s\\fR ", command->name);
    put_text(out, command->operands);
    fputs("\n.PP\n", out);
    put_details(out, command->details);
    if (command->takes != HD_TAKES_NO_QUESTION)
        fprintf(out, ".PP\nIt takes %s under OPTIONS%s\n",
                command->takes == HD_TAKES_QUESTION        ? "the options"
                : command->takes == HD_TAKES_INPUT_OPTIONS ? "the options for reading"
                                                           : "the search options",
                command->options ? ", and:" : ".");
    for (const hd_cli_option *option = command->options; option && option->name; option++)
        put_option(out, option);
}

static int run(hd_cli *cli)
{
    FILE *out = cli->out;
    fprintf(out, ".TH HYPERDRAW 1 \"\" \"hyperdraw %s\" \"User Commands\"\n", hd_version());
    fputs(".ad l\n.nr HY 0\n.nh\n"
          ".SH NAME\nhyperdraw \\- decide whether a hypergraph can be drawn in a given way\n"
          ".SH SYNOPSIS\n\\fBhyperdraw\\fR \\fICOMMAND\\fR ...\n"
          ".SH DESCRIPTION\n"
          "A yes comes with a drawing that was checked in exact arithmetic.\n"
          "A no comes from a complete method.\nAll else is unknown, with the reason.\n"
          "Results go to standard output, and notes and progress to standard error.\n"
          ".SH QUESTIONS\nEach asks whether there is:\n",
          out);
    for (int i = 0; i < hd_question_count(); i++)
        put_entry(out, hd_question_at(i)->name, NULL, hd_question_at(i)->summary);
    fputs(".SH COMMANDS\n", out);
    for (int i = 0; hd_command_at(i); i++)
        put_command(out, hd_command_at(i));
    fputs(".SH OPTIONS\n", out);
    for (const hd_option *row = hd_option_table; row->name; row++)
        put_option(out, &(hd_cli_option){row->name, 0, row->value, row->help});
    fputs(".SH FORMATS\nA hypergraph's format is recognised by the content of its file.\n", out);
    for (const hd_file_format *const *format = hd_file_formats; *format; format++)
        put_entry(out, (*format)->name, NULL, (*format)->summary);
    fputs(".SH EXIT STATUS\n", out);
    for (int status = 0; status < HD_LENGTH(hd_exit_meanings); status++)
        put_entry(out, (char[]){(char)('0' + status), '\0'}, NULL, hd_exit_meanings[status]);
    fputs(".SH ENVIRONMENT\n", out);
    put_entry(out, "TMPDIR", NULL, "where the files for an outside solver are kept while it runs");
    put_entry(out, "TERM", NULL, "if it is dumb, no progress line is shown");
    fputs(".SH SEE ALSO\nThe definitions, formats and methods are described in\n"
          ".I share/doc/hyperdraw/docs/\nunder the installation's prefix.\n",
          out);
    return HD_EXIT_DECIDED;
}

const hd_command hd_command_manual = {.name = "manual",
                                      .operands = "",
                                      .summary = "print the man page",
                                      .details = "An installation has it as hyperdraw(1).\n\n"
                                                 "  hyperdraw manual | man -l -\n",
                                      .run = run};
