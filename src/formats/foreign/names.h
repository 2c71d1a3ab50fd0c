/* Hands out names that differ from each other in more than letter case, or the _ of x_1. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Names Names;

/* No name will be longer than that many bytes. */
Names *names_new(int longest);
void names_free(Names *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Names, names_free)

/* The wanted name if it is free; else that with a number. */
char *names_take(Names *names, const char *wanted);
