/* What the help says about the language. */
#pragma once

typedef struct {
    const char *title; /* to be translated, like the words */
    const char *words;
    const char *sample; /* a whole problem */
} Topic;

/* Ends with a topic that has no title. */
extern const Topic topics[];
