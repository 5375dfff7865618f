package offcut.settings;

/**
 * What a setting's value must look like.
 *
 * @param expected the form in words
 * @param pattern the form as a regular expression
 * @param secret whether the value must stay out of every message
 * @param least with {@code most}, the bounds of a number
 */
record Form(String expected, String pattern, boolean secret, int least, int most) {
    private static final String NUMBER = "-?\\d{1,9}";
    private static final String URL = "https?://[^\\s,/]+[^\\s,]*";

    static final Form TEXT = new Form("text", ".*", false, 0, 0);
    static final Form SECRET = new Form("text", ".*", true, 0, 0);
    static final Form NAME = new Form("up to 150 letters, digits, dots and dashes", "[\\w.-]{0,150}", false, 0, 0);
    static final Form SECRET_URL = new Form("an http or https URL", "(https?://[^\\s/]+\\S*)?", true, 0, 0);

    /** Secret, since a URL can hold a password. */
    static final Form URLS = new Form("http or https URLs", "(" + URL + "(\\s*,\\s*" + URL + ")*)?", true, 0, 0);

    static Form oneOf(String... words) {
        return new Form(String.join(" or ", words).replaceFirst(" or $", ""), String.join("|", words), false, 0, 0);
    }

    static Form range(int least, int most) {
        return new Form("a whole number from " + least + " to " + most, NUMBER, false, least, most);
    }

    boolean accepts(String value) {
        if (!value.matches(pattern)) {
            return false;
        }
        return !pattern.equals(NUMBER) || (Integer.parseInt(value) >= least && Integer.parseInt(value) <= most);
    }
}
