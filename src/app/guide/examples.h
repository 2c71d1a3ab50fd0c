/* The lessons that ship inside the program, in the order of a course. Each starts with comments:
 * its title, what to try, and what to notice. */
#pragma once

#include <gio/gio.h>

/* File names such as "11-workshop.lpp". The first digit is the chapter's. */
GStrv examples_list(void);
/* With its comments translated. NULL if there is no such example. */
char *examples_read(const char *name);
const char *examples_chapter(const char *name);
