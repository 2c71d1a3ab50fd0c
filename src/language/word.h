/* How far a name reaches in the text, with its subscripts and marks, and how it is spelled. */
#pragma once

#include "language/layout.h"
#include "model/problem.h"

/* The letters that books use for indices. */
#define USUAL_INDICES "ijkt"

bool word_starts_at(const char *p);
/* The letter that a command like \lambda stands for, or 0. */
gunichar word_greek_letter(const char *command);
const char *word_skip(Layout *layout, const char *p);
/* In plain characters: x_{1} and x₁ become x_1, 𝑥 becomes x, and x^{+} becomes x^+. */
void word_spell(const char *text, Span span, GString *name);
