package elea.tests.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A use of UPPAAL's data language, with a spelling that means the same and needs only scalar variables. The engine and
 * the oracle share the front end, so only the second spelling can show that it misreads the first.
 *
 * <p>Every value lies in 0..2.
 */
public record Idiom(Feature feature, Role role, String text, String plain) {
    enum Role {
        /** Can be read and assigned. */
        PLACE,
        VALUE,
        TEST,
        UPDATE
    }

    /** Those that no network uses leave no trace in its states. */
    static final List<String> DECLARATIONS = List.of(
            "typedef int[0,2] val_t;",
            "typedef int[0,1] bit_t;",
            "typedef struct { val_t lo; val_t hi; } rec_t;",
            "const rec_t START = {1, 0};",
            "const val_t ZERO[2] = {0, 0};",
            "const val_t TABLE[3] = {2, 0, 1};",
            "rec_t r = {0, 1};",
            "rec_t t[2] = {{1, 0}, {0, 1}};",
            "meta val_t m;",
            "meta val_t h[2];",
            "val_t next(val_t of) { if (of == 2) return 0; of++; return of; }",
            "val_t half(int of) { int done = 0; while (true) { if (of < 2) return done; of -= 2; done++; } return 0; }",
            "void bump(val_t &it) { it = next(it); }",
            "void swap(val_t &one, val_t &other) { val_t kept = one; one = other; other = kept; }",
            "val_t take() { val_t old = n; n = 0; return old; }",
            "val_t folded(rec_t it) { it.lo = (it.lo + it.hi) % 3; return it.lo; }",
            "rec_t flipped(const rec_t &it) { rec_t other; other.lo = it.hi; other.hi = it.lo; return other; }",
            "val_t peek() { return m; }",
            "val_t most(val_t &all[2]) { val_t best = 0; for (i : bit_t) best = best >? all[i]; return best; }",
            "void fill(val_t &all[2], val_t with) { int i; for (i = 0; i < 2; i++) all[i] = with; }");

    static final String PLAIN_DECLARATIONS = "int[0,2] r0, r1 = 1, t00 = 1, t01, t10, t11 = 1, m, h0, h1, kept;";

    private static final Pattern META = Pattern.compile("\\b(m|h|peek)\\b");

    private static final String TABLE = """
            FUNCTIONS  ; VALUE  ; next(n)            ; ((n + 1) % 3)
            FUNCTIONS  ; VALUE  ; next(next(n))      ; ((n + 2) % 3)
            FUNCTIONS  ; VALUE  ; half(n + 3)        ; ((n + 3) / 2)
            FUNCTIONS  ; VALUE  ; TABLE[n]           ; ((n + 2) % 3)
            FUNCTIONS  ; TEST   ; (exists (i : bit_t) TABLE[i] == n) ; (n != 1)
            FUNCTIONS  ; UPDATE ; bump(n)            ; n = (n + 1) % 3
            FUNCTIONS  ; UPDATE ; swap(n, n)         ; n = n
            FUNCTIONS  ; UPDATE ; n = 2 - take()     ; n = 2 - n
            FUNCTIONS  ; UPDATE ; n == 1 && take() > 0 ; n = (n == 1 ? 0 : n)
            FUNCTIONS  ; UPDATE ; n < 2 ? n++ : n--  ; n = (n < 2 ? n + 1 : 1)
            RECORDS    ; PLACE  ; r.lo               ; r0
            RECORDS    ; PLACE  ; r.hi               ; r1
            RECORDS    ; PLACE  ; t[1].lo            ; t10
            RECORDS    ; VALUE  ; t[n % 2].hi        ; (n == 1 ? t11 : t01)
            RECORDS    ; VALUE  ; folded(r)          ; ((r0 + r1) % 3)
            RECORDS    ; VALUE  ; (n <? r.hi)        ; (n < r1 ? n : r1)
            RECORDS    ; TEST   ; r == START         ; (r0 == 1 && r1 == 0)
            RECORDS    ; TEST   ; t[n % 2] != r      ; (n == 1 ? (t10 != r0 || t11 != r1) : (t00 != r0 || t01 != r1))
            RECORDS    ; TEST   ; (forall (i : bit_t) t[i].lo < 2) ; (t00 < 2 && t10 < 2)
            RECORDS    ; UPDATE ; r = START          ; r0 = 1, r1 = 0
            RECORDS    ; UPDATE ; r = flipped(r)     ; kept = r0, r0 = r1, r1 = kept, kept = 0
            RECORDS    ; UPDATE ; t[0] = r           ; t00 = r0, t01 = r1
            RECORDS    ; UPDATE ; r = t[n % 2]       ; r0 = (n == 1 ? t10 : t00), r1 = (n == 1 ? t11 : t01)
            RECORDS    ; UPDATE ; swap(r.lo, n)      ; kept = r0, r0 = n, n = kept, kept = 0
            RECORDS    ; UPDATE ; bump(t[n % 2].hi)  ; t01 = (t01 + (n != 1)) % 3, t11 = (t11 + (n == 1)) % 3
            RECORDS    ; UPDATE ; r.hi = take()      ; r1 = n, n = 0
            RECORDS    ; UPDATE ; n == 1 ? r.lo = 2 : r.hi = 0 ; r0 = (n == 1 ? 2 : r0), r1 = (n == 1 ? r1 : 0)
            META       ; UPDATE ; m = n, n = next(m) ; m = n, n = (m + 1) % 3
            META       ; UPDATE ; fill(h, n), n = 2 - most(h) ; h0 = n, h1 = n, n = 2 - n
            META       ; UPDATE ; h = ZERO, h[1] = 1, n = h[n % 2] ; h0 = 0, h1 = 1, n = n % 2
            META       ; UPDATE ; h[n % 2] = 2       ; h0 = (n == 1 ? h0 : 2), h1 = (n == 1 ? 2 : h1)
            META       ; UPDATE ; bump(m)            ; m = (m + 1) % 3
            META_READS ; PLACE  ; m                  ; m
            META_READS ; PLACE  ; h[1]               ; h1
            META_READS ; VALUE  ; peek()             ; m
            META_READS ; VALUE  ; most(h)            ; (h0 > h1 ? h0 : h1)
            META_READS ; VALUE  ; (sum (i : bit_t) h[i] / 2) ; (h0 / 2 + h1 / 2)
            META_READS ; TEST   ; h == ZERO          ; (h0 == 0 && h1 == 0)
            META_READS ; UPDATE ; h[0] = 1, n = most(h) ; h0 = 1, n = (h1 > 1 ? h1 : 1)
            META_READS ; UPDATE ; swap(m, n)         ; kept = m, m = n, n = kept, kept = 0
            META_READS ; UPDATE ; n > 0 && (m = 1) > 0, n = m ; m = (n > 0 ? 1 : m), n = m
            DATA_FAULTS ; UPDATE ; r.hi++            ; r1 = r1 + 1
            DATA_FAULTS ; UPDATE ; n += r.hi         ; n = n + r1
            DATA_FAULTS ; UPDATE ; h[n] = 0, h = ZERO ; kept = n + 1, kept = 0, h0 = 0, h1 = 0
            DATA_FAULTS ; UPDATE ; next(n + 1)       ; kept = n + 1, kept = 0
            """;

    private static final List<Idiom> ALL = TABLE.lines()
            .map(line -> line.split(" *; "))
            .map(cells -> new Idiom(Feature.valueOf(cells[0]), Role.valueOf(cells[1]), cells[2], cells[3]))
            .toList();

    private static final List<Idiom> LONGEST_FIRST = ALL.stream()
            .sorted(Comparator.comparingInt(idiom -> -idiom.text().length()))
            .toList();

    static List<String> texts(Role role, Set<Feature> features) {
        return ALL.stream()
                .filter(idiom -> idiom.role() == role && features.contains(idiom.feature()))
                .map(Idiom::text)
                .toList();
    }

    /** What a property can say of the data of a network with these features. */
    static List<String> atoms(Set<Feature> features) {
        List<String> atoms = new ArrayList<>(texts(Role.TEST, features));
        texts(Role.PLACE, features).forEach(place -> atoms.add(place + " == 1"));
        texts(Role.VALUE, features).forEach(value -> atoms.add(value + " > 0"));
        return atoms;
    }

    /** Whether a property reads a {@code meta} variable, and so may be refused. */
    public static boolean readsMeta(String property) {
        return META.matcher(property).find();
    }

    /** A label or a property, with each idiom in its plain spelling. */
    public static String plainly(String text) {
        String plain = text;
        for (Idiom idiom : LONGEST_FIRST) {
            plain = plain.replace(idiom.text(), idiom.plain());
        }
        return plain;
    }
}
