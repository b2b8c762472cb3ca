#include "frontend/cli/command.h"

#include "base/file.h"
#include "frontend/search/line_reader.h"
#include "instances/formats/format.h"

#include <string.h>

typedef struct {
    hd_cli *cli;
    hd_options reading;
    const hd_file_format *to;
    const char *path;
    hd_text output;
    hd_names shown; /* the notes, each of which is shown once */
} conversion;

static void show_note(conversion *job, const char *note)
{
    const int known = job->shown.list.count;
    if (hd_names_add(&job->shown, note) == known)
        fprintf(job->cli->err, "note: %s\n", note);
}

static bool convert(conversion *job, hd_source *source)
{
    hd_hypergraph *hypergraph = hd_hypergraph_read(source, &job->cli->error);
    if (!hypergraph)
        return false;
    if (hd_cli_has(job->cli, "dual")) {
        hd_hypergraph *given = hypergraph;
        hypergraph = hd_hypergraph_dual(given);
        hd_hypergraph_free(given);
    }
    if (source->unused && job->to->read)
        hd_source_note(source, 0, "%s are left out", source->unused);
    hd_text text = {0};
    const bool ok = hd_hypergraph_write(&text, &source->notes, hypergraph, job->to, job->path,
                                        &job->cli->error);
    if (!ok && source->one_line)
        hd_error_prefix(&job->cli->error, "%s:%d: ", source->label, source->first_line);
    for (int i = 0; ok && i < source->notes.count; i++)
        show_note(job, source->notes.at[i]);
    hd_text_append(&job->output, text.bytes, text.size);
    hd_text_clear(&text);
    hd_hypergraph_free(hypergraph);
    return ok;
}

static bool convert_file(conversion *job, const char *path)
{
    hd_source source;
    const bool ok = hd_source_open_with(&source, path, &job->reading, &job->cli->error) &&
                    convert(job, &source);
    hd_source_clear(&source);
    return ok;
}

static bool convert_lines(conversion *job, const char *path)
{
    hd_error *error = &job->cli->error;
    if (!job->to->one_line)
        return hd_fail(error, "%s takes several lines; with --each-line use --to line",
                       job->to->name);
    hd_line_reader input;
    bool ok = hd_line_reader_open(&input, path, &hd_hypergraph_kind, error);
    while (ok && hd_line_reader_next(&input)) {
        hd_source source;
        ok = hd_source_from_bytes(&source, input.line.bytes, input.line.size, input.label,
                                  input.number, error);
        source.one_line = true;
        hd_source_configure(&source, &job->reading);
        ok = ok && convert(job, &source);
        hd_source_clear(&source);
        if (atomic_load(&hd_cli_interrupted))
            ok = hd_fail(error, "interrupted: nothing is written");
    }
    if (ok && input.fault)
        ok = hd_line_reader_fail(&input, error);
    hd_line_reader_close(&input);
    return ok;
}

static bool choose_formats(conversion *job)
{
    hd_cli *cli = job->cli;
    if (!hd_cli_input_options(&job->reading, cli))
        return false;
    const char *to = hd_cli_value(cli, "to");
    if (to)
        job->to = hd_file_format_find(to, &cli->error);
    else if (strcmp(job->path, "-") == 0 || hd_text_ends_with(job->path, ".txt"))
        job->to = hd_cli_has(cli, "each-line") ? &hd_format_line : &hd_format_hg;
    else
        job->to = hd_file_format_for_path(job->path);
    if (!job->to && !to)
        hd_fail(&cli->error, "%s: the ending names no format; give one with --to", job->path);
    return job->to != NULL;
}

static int run(hd_cli *cli)
{
    const char *input = cli->operands.at[0], *output = hd_cli_value(cli, "output");
    conversion job = {.cli = cli, .path = output ? output : "-"};
    bool ok = choose_formats(&job) && (hd_cli_has(cli, "each-line") ? convert_lines(&job, input)
                                                                    : convert_file(&job, input));
    if (ok && strcmp(job.path, "-") == 0)
        fwrite(job.output.bytes ? job.output.bytes : "", 1, job.output.size, cli->out);
    else if (ok)
        ok = hd_file_write(job.path, job.output.bytes, job.output.size, &cli->error);
    hd_text_clear(&job.output);
    hd_names_clear(&job.shown);
    hd_options_clear(&job.reading);
    return ok ? HD_EXIT_DECIDED : hd_cli_report_error(cli);
}

static const hd_cli_option options[] = {
    {"output", 'o', "OUT", "the file to write; else standard output"},
    {"to", 0, "FORMAT", "the format to write; else OUT's ending picks it"},
    {"dual", 0, NULL, "swap vertices and hyperedges"},
    {"each-line", 0, NULL, "FILE has an instance a line, as for batch"},
    {0}};

const hd_command hd_command_convert = {
    .name = "convert",
    .operands = "FILE [-o OUT] [--to FORMAT]",
    .summary = "write a hypergraph in another format",
    .details = "Without -o and --to it prints the native text, and so shows how a file is read.\n"
               "A note names all that the new format cannot hold.\n\n"
               "  hyperdraw convert members.csv -o members.hif.json\n"
               "  hyperdraw convert @europe --to intersections\n"
               "  hyperdraw convert @k5 --to hmetis\n"
               "  nauty-geng -q 4 | hyperdraw convert - --each-line\n",
    .takes = HD_TAKES_INPUT_OPTIONS,
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .run = run};
