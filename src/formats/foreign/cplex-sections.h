/* The section words of CPLEX LP. None is reserved, so a variable or a row may be called the same.
 */
#pragma once

#include "formats/foreign/scanner.h"

typedef enum {
    SECTION_NONE,
    SECTION_MAXIMIZE,
    SECTION_MINIMIZE,
    SECTION_ROWS,
    SECTION_BOUNDS,
    SECTION_GENERAL,
    SECTION_BINARY,
    SECTION_END,
    SECTION_SEMICONTINUOUS,
    SECTION_SOS,
    SECTION_NONLINEAR,
} Section;

/* Moves past the heading, if one is here, and keeps its section as the scanner's context. */
Section cplex_take_heading(Scanner *scanner);
/* Or at the end of the text. */
bool cplex_at_heading(const Scanner *scanner);
/* Whether the word would be a heading, were it not a name. */
bool cplex_at_section_word(const Scanner *scanner);
