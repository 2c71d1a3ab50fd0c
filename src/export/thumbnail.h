/* A lesson's picture, with no words in it. */
#pragma once

#include "export/figure.h"

/* As its lens would draw it. NULL if there is nothing to draw. */
Scene *thumbnail_of(const Easel *given, const char *text);
