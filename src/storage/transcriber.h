/*
 * The text of stored ideals and bases. Those of one fan share most of their polynomials, so the
 * text of each is kept for the next.
 */
#ifndef GFAN_TRANSCRIBER_H
#define GFAN_TRANSCRIBER_H

#include "storage/decode.h"

/* All zeros but `capacity` is a valid start. */
typedef struct {
    /* How many bytes it may keep. */
    size_t capacity;
    Ring *ring;
    Bytes ring_bytes, ring_text, text;
    Table known;
    Arena arena;
} Transcriber;

/* Leaves the text in transcriber->text. */
void transcribe_ideal(Transcriber *transcriber, Encoded ideal);

#endif
