#include "app/cli/commands.h"

int main(int argc, char** argv) { return hohoemi::run_command_line(argc, argv); }
