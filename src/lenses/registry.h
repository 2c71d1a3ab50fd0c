/* Every lens there is. */
#pragma once

#include "lens/lens.h"

/* In the order of the window's switcher. Ends with NULL. */
const Lens *const *all_lenses(void);
/* Adds one, before any window or command is made. */
void lenses_add(const Lens *lens);

/* Its place among them, or NONE. The error calls the lens by that name. */
int lenses_read_id(const char *name, const char *id, GError **error);
/* The choices of all of them. Also ends with NULL. */
GPtrArray *lenses_list_choices(void);
/* The lens whose verdict is the problem's, or NULL if that is simply the study's. */
const Lens *lenses_find_verdict(const Context *context);

/* The lines of a lesson that name the lens and its choices. Those of the other lenses count too,
 * except for their pages. The lens is returned, and is the first unless the lesson names one. */
void lenses_keep(const Lens *lens, const Choices *choices, Lesson *lesson);
const Lens *lenses_recall(Choices *choices, const Problem *problem, Lesson *lesson);
