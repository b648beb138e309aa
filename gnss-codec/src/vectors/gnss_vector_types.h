/* The types of gnss-codec's reference vectors, format version 1. A string that does not apply is NULL. */
#ifndef GNSS_VECTOR_TYPES_H
#define GNSS_VECTOR_TYPES_H

#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define GNSS_TABLE static const __attribute__((unused))
#else
#define GNSS_TABLE static const
#endif

/* One single value of a message. */
struct gnss_value {
    const char *path;  /* such as "satellites[2].azimuth" */
    const char *raw;   /* as the wire has it, in UTF-8; NULL when it is absent */
    const char *text;  /* the physical value, where that is no number: a name, a time, flags joined by '|' */
    double number;     /* the physical value, where it is a number */
};

struct gnss_case {
    const char *id;
    const char *origin; /* "generated" or "manual" */
    const char *result; /* "valid", "invalid" or "unencodable" */
    const char *error;  /* the error's code */
    const char *error_field;
    const char *talker;
    int unchecked; /* a command with values that the manual forbids */
    const uint8_t *frame;
    size_t frame_len;
    const struct gnss_value *values;
    size_t value_count;
    int decode_only;   /* the frame is spelt in a way that an encoder is not expected to reproduce */
    const char *rules; /* the ids of the wire rules that it tries, with spaces between them */
    const char *level; /* "real" for what a receiver could send or a line could make of it, or else "strict" */
};

struct gnss_message {
    const char *protocol;
    const char *type;
    const struct gnss_case *cases;
    size_t case_count;
};

struct gnss_checksum {
    const char *id;
    const char *algorithm; /* such as "xor", "word-sum", "fletcher-8" or "crc-24q" */
    const uint8_t *bytes;
    size_t len;
    uint32_t value;
};

struct gnss_record {
    size_t offset;
    size_t len;
    const char *protocol;
    const char *type;
    const char *reason; /* why the bytes are skipped */
};

struct gnss_stream {
    const char *id;
    const uint8_t *bytes;
    size_t len;
    const struct gnss_record *records;
    size_t record_count;
};

#endif
