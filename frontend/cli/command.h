/* What a command provides, and what it is given. Each is a row in the table of cli.c. */
#ifndef HD_FRONTEND_CLI_COMMAND_H
#define HD_FRONTEND_CLI_COMMAND_H

#include "frontend/handles.h"
#include "frontend/option_table.h"

#include <stdio.h>

enum { HD_EXIT_DECIDED = 0, HD_EXIT_FAULT = 1, HD_EXIT_USAGE = 2, HD_EXIT_UNKNOWN = 3 };

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* its name in the help; NULL for a switch */
    const char *help;
} hd_cli_option;

typedef struct {
    const char *name, *value; /* the value is NULL for a switch */
} hd_cli_setting;

typedef struct {
    FILE *out, *err;
    struct hd_progress *progress; /* or NULL */
    hd_error error;
    hd_request *request;                /* for a command whose first operand is a question */
    HD_VECTOR(const char *) operands;   /* after the command and that question */
    HD_VECTOR(hd_cli_setting) settings; /* all options, by their long names, in order */
} hd_cli;

typedef enum {
    HD_TAKES_NO_QUESTION,
    HD_TAKES_QUESTION,      /* and the options of the option table */
    HD_TAKES_INPUT_OPTIONS, /* --format and the like, for hd_cli_open */
    HD_TAKES_SEARCH_OPTIONS /* --timeout and the like, for hd_cli_request */
} hd_cli_takes;

typedef struct {
    const char *name;
    const char *operands; /* for the help, as in "QUESTION FILE" */
    const char *summary;
    const char *details; /* whole lines of further help and examples */
    hd_cli_takes takes;
    int least_operands, most_operands; /* not counting the question */
    const hd_cli_option *options;      /* its own, ended by a row without a name; or NULL */
    int (*run)(hd_cli *cli);           /* returns the exit status */
} hd_command;

/* Set by Ctrl-C. */
extern atomic_bool hd_cli_interrupted;

/* NULL past the last. */
const hd_command *hd_command_at(int index);

typedef HD_VECTOR(hd_cli_option) hd_cli_options;

/* Its own options, and then those that it takes from the option table. */
hd_cli_options hd_command_options(const hd_command *command);

/* Fills `cli` from the arguments after the command. */
bool hd_cli_parse(hd_cli *cli, const hd_command *command, int count, const char *const *arguments);
void hd_cli_clear(hd_cli *cli);

bool hd_cli_has(const hd_cli *cli, const char *option);
/* The last value given, or NULL. */
const char *hd_cli_value(const hd_cli *cli, const char *option);
/* Leaves `value` as it is if the option was not given. */
bool hd_cli_integer(int *value, hd_cli *cli, const char *option, int least, int most);

/* A new request with the command line's options from the option table, which Ctrl-C stops. */
hd_request *hd_cli_request(hd_cli *cli, const char *question);
/* Sets the options for reading that were given. Clear them even after a fault. */
bool hd_cli_input_options(hd_options *options, hd_cli *cli);
/* Opens a file as those say. Clear the source even after a fault. */
bool hd_cli_open(hd_source *source, hd_cli *cli, const char *path);
/* Reads an instance for cli->request and shows the reader's notes; on a terminal, also what
 * was read. */
hd_instance *hd_cli_read_instance(hd_cli *cli, const char *path);

/* Shows cli->error and returns the exit status that goes with it. */
int hd_cli_report_error(const hd_cli *cli);
/* Of two exit statuses: a fault outranks bad input, which outranks unknown. */
int hd_cli_worse_status(int one, int other);

#endif
