/* A lesson's picture, with no words in it. */
#pragma once

#include "draw/figure.h"

/* As its lens would draw it, at the last step. NULL if there is nothing to draw. */
Scene *thumbnail_of(const char *text, Point size, const FigureState *state);
