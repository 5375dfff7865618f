package offcut.web.http;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a token allows. */
public enum Role {
    VIEWER,
    SAW,
    INTEGRATION,
    PLANNER,
    ADMIN;

    public static Optional<Role> withId(String id) {
        return Stream.of(values()).filter(role -> role.id().equals(id)).findFirst();
    }

    /** As it is stored, and as the routes write it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean has(Permission permission) {
        return switch (permission) {
            case NONE, READ -> true;
            case CUT, RELEASE -> this != VIEWER;
            case ORDER, STOCK, DEFINE -> this != VIEWER && this != SAW;
            case PLAN -> this == PLANNER || this == ADMIN;
            case ADMIN -> this == ADMIN;
        };
    }
}
