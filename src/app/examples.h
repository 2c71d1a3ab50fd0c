/* The lessons that ship inside the program, in the order of a course. */
#pragma once

#include <gio/gio.h>

/* File names such as "11-toy-maker.lpp". */
GStrv examples_list(void);
/* NULL if there is no such example. */
char *examples_read(const char *name);
/* Adds an item for each, which activates the action with its name. */
void examples_fill_menu(GMenu *menu, const char *action);
