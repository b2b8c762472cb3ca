/* Sorts the arguments into operands and settings. getopt would do, but for its global state. */
#include "frontend/cli/command.h"

#include <ctype.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

hd_cli_options hd_command_options(const hd_command *command)
{
    hd_cli_options options = {0};
    for (const hd_cli_option *own = command->options; own && own->name; own++)
        HD_PUSH(&options, *own);
    for (const hd_option *row = hd_option_table; row->name; row++)
        if (command->takes == HD_TAKES_QUESTION ||
            (command->takes == HD_TAKES_INPUT_OPTIONS && row->scope == HD_SCOPE_INPUT) ||
            (command->takes == HD_TAKES_SEARCH_OPTIONS && row->scope == HD_SCOPE_SEARCH))
            HD_PUSH(&options, (hd_cli_option){row->name, 0, row->value, row->help});
    return options;
}

/* `word` is the option as typed, dashes included. */
static bool find_option(hd_cli_option *found, const hd_command *command, const char *word,
                        hd_error *error)
{
    const bool is_long = word[1] == '-';
    const char *name = word + 1 + is_long, *near = NULL;
    hd_cli_options options = hd_command_options(command);
    *found = (hd_cli_option){0};
    for (int i = options.count - 1; i >= 0; i--) {
        const hd_cli_option *option = &options.at[i];
        if (is_long ? strcmp(option->name, name) == 0
                    : option->letter && option->letter == name[0] && !name[1])
            *found = *option;
        if (hd_text_is_near(name, option->name) ||
            (!near && strlen(name) > 2 && strncmp(name, option->name, strlen(name)) == 0))
            near = option->name;
    }
    HD_CLEAR(&options);
    if (found->name)
        return true;
    if (near)
        return hd_fail(error, "there is no option %s; did you mean --%s?", word, near);
    return hd_fail(error, "there is no option %s; see `hyperdraw %s --help`", word, command->name);
}

/* Returns the number of arguments used, or 0 on a fault. `next` may be NULL. */
static int read_option(hd_cli *cli, const hd_command *command, const char *argument,
                       const char *next)
{
    char *word = hd_string_copy(argument);
    const bool is_joined = word[1] != '-' && isdigit((unsigned char)word[2]); /* as in -j4 */
    const size_t length = is_joined ? 2 : strcspn(word, "=");
    const char *value = word[length] ? argument + length + !is_joined : NULL;
    word[length] = '\0';
    hd_cli_option option = {0};
    int used = find_option(&option, command, word, &cli->error);
    if (used && option.value && !value) {
        value = next;
        used = next ? 2 : hd_fail(&cli->error, "%s needs a value: %s", word, option.value);
    } else if (used && !option.value && value) {
        used = hd_fail(&cli->error, "%s takes no value", word);
    }
    if (used)
        HD_PUSH(&cli->settings, (hd_cli_setting){option.name, value});
    free(word);
    return used;
}

static bool is_same_file(const char *one, const char *other)
{
    struct stat a, b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool spares_inputs(hd_cli *cli)
{
    for (int s = 0; s < cli->settings.count; s++) {
        const hd_cli_setting *given = &cli->settings.at[s];
        for (int i = 0; i < cli->operands.count; i++)
            if (hd_text_is_one_of(given->name, "output|proof") &&
                is_same_file(given->value, cli->operands.at[i]))
                return hd_fail(&cli->error, "%s: this is the input; write to another file",
                               given->value);
    }
    return true;
}

bool hd_cli_parse(hd_cli *cli, const hd_command *command, int count, const char *const *arguments)
{
    const char *question = NULL;
    bool options_ended = false;
    for (int i = 0, used; i < count; i += used) {
        const char *argument = arguments[i];
        used = 1;
        if (!options_ended && strcmp(argument, "--") == 0)
            options_ended = true;
        else if (!options_ended && argument[0] == '-' && argument[1])
            used = read_option(cli, command, argument, i + 1 < count ? arguments[i + 1] : NULL);
        else if (command->takes == HD_TAKES_QUESTION && !question)
            question = argument;
        else
            HD_PUSH(&cli->operands, argument);
        if (!used)
            return false;
    }
    if (question) {
        cli->request = hd_cli_request(cli, question);
        if (!cli->request)
            return false;
    }
    if (cli->operands.count > command->most_operands)
        return hd_fail(&cli->error, "\"%s\" is one operand too many; usage: hyperdraw %s %s",
                       cli->operands.at[command->most_operands], command->name, command->operands);
    if (cli->operands.count < command->least_operands ||
        (command->takes == HD_TAKES_QUESTION && !question))
        return hd_fail(&cli->error, "an operand is missing; usage: hyperdraw %s %s", command->name,
                       command->operands);
    return spares_inputs(cli);
}

void hd_cli_clear(hd_cli *cli)
{
    hd_request_free(cli->request);
    HD_CLEAR(&cli->operands);
    HD_CLEAR(&cli->settings);
}

static const hd_cli_setting *last_setting(const hd_cli *cli, const char *option)
{
    for (int i = cli->settings.count - 1; i >= 0; i--)
        if (strcmp(cli->settings.at[i].name, option) == 0)
            return &cli->settings.at[i];
    return NULL;
}

bool hd_cli_has(const hd_cli *cli, const char *option)
{
    return last_setting(cli, option) != NULL;
}

const char *hd_cli_value(const hd_cli *cli, const char *option)
{
    const hd_cli_setting *setting = last_setting(cli, option);
    return setting ? setting->value : NULL;
}

bool hd_cli_integer(int *value, hd_cli *cli, const char *option, int least, int most)
{
    const char *text = hd_cli_value(cli, option);
    return !text || hd_option_integer(value, option, text, least, most, &cli->error);
}

hd_request *hd_cli_request(hd_cli *cli, const char *question)
{
    hd_request *request = hd_request_new(question, &cli->error);
    for (int i = 0; request && i < cli->settings.count; i++) {
        const hd_cli_setting setting = cli->settings.at[i];
        if (hd_option_find(setting.name) &&
            !hd_request_set(request, setting.name, setting.value, &cli->error)) {
            hd_request_free(request);
            return NULL;
        }
    }
    if (request)
        request->interrupt = &hd_cli_interrupted;
    return request;
}

bool hd_cli_input_options(hd_options *options, hd_cli *cli)
{
    for (int i = 0; i < cli->settings.count; i++) {
        const hd_cli_setting given = cli->settings.at[i];
        const hd_option *option = hd_option_find(given.name);
        if (option && option->scope == HD_SCOPE_INPUT &&
            !hd_options_set(options, NULL, given.name, given.value, &cli->error))
            return false;
    }
    return true;
}

bool hd_cli_open(hd_source *source, hd_cli *cli, const char *path)
{
    hd_options options = {0};
    *source = (hd_source){0};
    const bool ok = hd_cli_input_options(&options, cli) &&
                    hd_source_open_with(source, path, &options, &cli->error);
    hd_options_clear(&options);
    return ok;
}

hd_instance *hd_cli_read_instance(hd_cli *cli, const char *path)
{
    hd_instance *instance = hd_instance_read(cli->request, path, &cli->error);
    for (int i = 0; instance && hd_instance_note(instance, i); i++)
        fprintf(cli->err, "note: %s\n", hd_instance_note(instance, i));
    if (instance && (cli->progress || isatty(fileno(cli->err)))) {
        char *summary = hd_instance_summary(instance);
        fprintf(cli->err, "%s\n", summary);
        free(summary);
    }
    return instance;
}
