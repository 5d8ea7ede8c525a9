package org.quadkit.formats.shader;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.quadkit.formats.internal.SavedText;
import org.quadkit.formats.shader.Problem.Effect;

/**
 * A {@code .shader} file.
 *
 * @param shaders in the file's order, repeats included
 * @param refusal the first fault for which the engine would ignore the whole file
 */
public record ShaderScript(String file, List<Shader> shaders, Optional<Problem> refusal) {
    /** Keeps immutable copies. */
    public ShaderScript {
        shaders = List.copyOf(shaders);
    }

    /** Reads all that can be read. It never fails: a fault affects at most the shader that it is in. */
    public static ShaderScript read(String file, byte[] content) {
        String text = SavedText.decode(content);
        Optional<Problem> refusal = SavedText.isWide(content)
                ? refusal(1, "the file is saved as UTF-16 or UTF-32")
                : checkStructure(Lexer.strict(text).iterator());
        return new ShaderScript(file, definitions(file, new TokenCursor(Lexer.lenient(text))), refusal);
    }

    private static List<Shader> definitions(String file, TokenCursor in) {
        List<Shader> shaders = new ArrayList<>();
        Token name = null;
        int decoratedLine = 0;
        while (!in.atEnd()) {
            in.takeProblems();
            Token token = in.next();
            if (token.opens() && name != null) {
                shaders.add(new ShaderParser(in).parse(file, name));
            }
            if (token.isBrace()) {
                name = null;
            } else if (token.text().chars().noneMatch(Character::isLetterOrDigit)
                    || token.text().startsWith("#")) {
                decoratedLine = token.line();
            } else if (name == null || (token.line() != name.line() && token.line() != decoratedLine)) {
                // After stray text, the shader's name is the first word of the last line before the brace.
                name = token;
            }
        }
        return shaders;
    }

    /** The engine takes a file only if it is all names, each with a balanced block. */
    private static Optional<Problem> checkStructure(Iterator<Token> tokens) {
        while (tokens.hasNext()) {
            Token name = tokens.next();
            if (!tokens.hasNext() || !tokens.next().opens()) {
                return refusal(name.line(), name.quoted() + " is not followed by an opening brace");
            }
            for (int depth = 1; depth > 0; ) {
                if (!tokens.hasNext()) {
                    return refusal(name.line(), name.quoted() + " has no closing brace");
                }
                Token token = tokens.next();
                depth += (token.opens() ? 1 : 0) - (token.closes() ? 1 : 0);
            }
        }
        return Optional.empty();
    }

    private static Optional<Problem> refusal(int line, String cause) {
        return Optional.of(new Problem(line, cause, Effect.IGNORES_FILE));
    }
}
