/* cornerpoint-draw: the commands that cornerpoint-cli hands over. */
#include "cli/command.h"

int main(int argc, char **argv)
{
    return program_run((const Command *const[]){&plot_command, &worked_command, NULL}, argc, argv);
}
