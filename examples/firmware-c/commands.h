/* What the values of the table name. */
#ifndef COMMANDS_H
#define COMMANDS_H

typedef void (*command_fn)(const char *arguments);

void help(const char *arguments);
void echo(const char *arguments);
void quit(const char *arguments);

#endif
