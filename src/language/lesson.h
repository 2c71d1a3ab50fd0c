/* The lines with which a file says how it is to be shown, such as "#@ lens: simplex". To the
 * reader of the problem they are comments. Whoever knows a key takes its value, or refuses it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Lesson Lesson;

Lesson *lesson_read(const char *text);
void lesson_free(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)

bool lesson_is_empty(const Lesson *lesson);

/* NULL if there is no such line. Of two with one key, the last counts. */
const char *lesson_take(Lesson *lesson, const char *key);
/* The index of one word of the value among the choices, which end with NULL; −1 if it is wrong. */
int lesson_choose(Lesson *lesson, const char *key, const char *word, const char *const *choices);
/* Numbers with commas or "to" between them. The sample is for the complaint. */
bool lesson_take_numbers(Lesson *lesson, const char *key, double *numbers, guint count,
                         const char *sample);
void lesson_refuse(Lesson *lesson, const char *key, const char *cause);
/* About the first line that was refused or never taken, with its place; or NULL. */
char *lesson_complaint(const Lesson *lesson);

void lesson_put(Lesson *lesson, const char *key, const char *value);
/* The text with these lines in place of those that it has, or else at its end. */
char *lesson_write(const Lesson *lesson, const char *text);
