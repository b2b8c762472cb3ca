#include "frontend/cli/command.h"

atomic_bool hd_cli_interrupted;

int hd_cli_report_error(const hd_cli *cli)
{
    fprintf(cli->err, "%s\n", hd_error_message(&cli->error));
    return hd_error_is_input(&cli->error) ? HD_EXIT_USAGE : HD_EXIT_FAULT;
}

int hd_cli_worse_status(int one, int other)
{
    return one == HD_EXIT_DECIDED || (other != HD_EXIT_DECIDED && other < one) ? other : one;
}
