/* Where the running program lies, so that it finds its files wherever it was built or installed. */
#pragma once

#include <glib.h>

/* The first of the places, which are relative to the program's folder and end with NULL, that has
 * this file in it; or NULL. */
char *find_folder_beside_program(const char *const *places, const char *file);
