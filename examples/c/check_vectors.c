/* Checks the checksum of every frame in the vectors that `gnss-codec vectors --format c --out DIR` writes:
 *
 *     cc -std=c99 -Wall -Wextra -Werror -I DIR check_vectors.c -o check && ./check
 */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "gnss_vectors.h"

#define COUNT(table) (sizeof(table) / sizeof((table)[0]))

static uint32_t xor_sum(const uint8_t *bytes, size_t len) {
    uint32_t sum = 0;
    while (len--) sum ^= *bytes++;
    return sum;
}

static uint32_t word_sum(const uint8_t *bytes, size_t len) {
    uint32_t sum = 0;
    for (size_t at = 0; at < len - len % 4; at++) sum += (uint32_t)bytes[at] << (8 * (at % 4));
    return sum;
}

static uint32_t fletcher8(const uint8_t *bytes, size_t len) {
    uint8_t sum = 0, sum_of_sums = 0;
    while (len--) sum_of_sums += sum += *bytes++;
    return (uint32_t)sum_of_sums << 8 | sum;
}

static uint32_t crc24q(const uint8_t *bytes, size_t len) {
    uint32_t crc = 0;
    while (len--) {
        crc ^= (uint32_t)*bytes++ << 16;
        for (int bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864CFB : 0);
    }
    return crc;
}

/* NovAtel's and Unicore's: reflected, from 0, with no final XOR. */
static uint32_t crc32(const uint8_t *bytes, size_t len) {
    uint32_t crc = 0;
    while (len--) {
        crc ^= *bytes++;
        for (int bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? 0xEDB88320 : 0);
    }
    return crc;
}

/* Septentrio's. */
static uint32_t crc16(const uint8_t *bytes, size_t len) {
    uint32_t crc = 0;
    while (len--) {
        crc ^= (uint32_t)*bytes++ << 8;
        for (int bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? 0x11021 : 0);
    }
    return crc;
}

static const struct {
    const char *name;
    uint32_t (*compute)(const uint8_t *, size_t);
} algorithms[] = {
    {"xor", xor_sum},    {"word-sum", word_sum},       {"fletcher-8", fletcher8},
    {"crc-24q", crc24q}, {"crc-16-1021-0-0", crc16}, {"crc-32-4c11db7-0-0-reflected", crc32},
};

static size_t little_endian(const uint8_t *bytes) { return (size_t)bytes[1] << 8 | bytes[0]; }

/* The header and the payload of a frame that starts with AA 44. */
static size_t log_len(const uint8_t *frame) {
    if (frame[2] == 0x13) return 12u + frame[3];
    return frame[2] == 0x12 ? 28 + little_endian(frame + 8) : 24 + little_endian(frame + 6);
}

/* A sentence without a checksum has none to be wrong. */
static int is_sound_sentence(const uint8_t *frame, size_t len, const char *protocol) {
    const uint8_t *star = memchr(frame, '*', len);
    if (!star) return 1;
    char digits[9] = {0};
    size_t after_star = len - (size_t)(star + 1 - frame);
    memcpy(digits, star + 1, after_star < 8 ? after_star : 8);
    unsigned stated;
    int count;
    if (sscanf(digits, "%x%n", &stated, &count) != 1) return 0;
    if (count > 2) return stated == crc32(frame + 1, star - frame - 1);
    /* The UM98x's sentences count their first character too, but for HPR. */
    int covers_start = !strcmp(protocol, "um98x") && toupper(frame[3]) != 'H';
    return stated == xor_sum(frame + !covers_start, star - frame - !covers_start);
}

static int is_sound(const uint8_t *frame, size_t len, const char *protocol) {
    if (frame[0] == 0xD3) return len == 6u + ((frame[1] & 3) << 8 | frame[2]) && crc24q(frame, len) == 0;
    if (frame[0] == 0xBA)
        return len == 10 + little_endian(frame + 2) && word_sum(frame + 2, len - 6) == word_sum(frame + len - 4, 4);
    if (frame[0] == 0xB5)
        return len == 8 + little_endian(frame + 4) && fletcher8(frame + 2, len - 4) == little_endian(frame + len - 2);
    if (frame[0] == 0xAA) return len == 4 + log_len(frame) && crc32(frame, len) == 0;
    if (frame[0] == '$' && frame[1] == '@')
        return len == little_endian(frame + 6) && crc16(frame + 4, len - 4) == little_endian(frame + 2);
    return is_sound_sentence(frame, len, protocol);
}

int main(void) {
    size_t frames = 0, decode_only = 0, failures = 0;
    for (size_t m = 0; m < COUNT(gnss_messages); m++) {
        for (size_t c = 0; c < gnss_messages[m]->case_count; c++) {
            const struct gnss_case *one = &gnss_messages[m]->cases[c];
            if (!one->frame) continue;
            int is_broken = one->error && (!strcmp(one->error, "checksum") || !strcmp(one->error, "truncated"));
            frames++;
            decode_only += one->decode_only;
            /* These try what a frame is, and not its checksum. */
            if (!strncmp(one->id, "rule:frame.", 11) || !strcmp(one->id, "damaged:lost-byte")) continue;
            if (is_sound(one->frame, one->frame_len, gnss_messages[m]->protocol) == is_broken) {
                printf("%s %s\n", gnss_messages[m]->type, one->id);
                failures++;
            }
        }
    }
    for (size_t s = 0; s < COUNT(gnss_checksums); s++) {
        const struct gnss_checksum *one = &gnss_checksums[s];
        size_t known = 0;
        while (known < COUNT(algorithms) && strcmp(one->algorithm, algorithms[known].name)) known++;
        if (known == COUNT(algorithms) || algorithms[known].compute(one->bytes, one->len) != one->value) {
            printf("%s\n", one->id);
            failures++;
        }
    }
    printf("C: %zu frames of %zu messages, %zu only to decode, %zu failures\n", frames, COUNT(gnss_messages),
           decode_only, failures);
    return failures > 0 || frames == 0;
}
