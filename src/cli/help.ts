/** The text of `--help`. It fits 80 columns. */
export const HELP = `Usage: mime-headers [options] [FILE...]
       mime-headers [options] --header 'To: ...'
       mime-headers [options] --addresses FILE

Prints the decoded header fields of each message. With no FILE, or with -, it
reads standard input. FILE may also be a folder: a Maildir, a folder of .eml
files, or one of Apple Mail's folders.

Examples
  mime-headers --trace message.eml         why it was junk, late or bounced
  mime-headers --pasted ticket.txt         find the header in other text
  mime-headers --mbox --csv box > box.csv  list the messages for a spreadsheet

Input
  --header TEXT            read this field instead of a file; can be repeated
  --addresses FILE         read a list of addresses, and print one on each line
  --pasted                 find and tidy a header that was copied and pasted
  --mbox                   read every message of an mbox file, or of each mbox
                           file in a folder
  --subfolders             also read subfolders, such as a Maildir's .Sent
  --fallback-charset NAME  read bytes that are not UTF-8 in this charset
                           (default: the message's charset, or windows-1252)
  --more-grammars          also parse Received-SPF, X-Spam-Status and others
  --grammars FILE          also use the grammars in this module's default export

Output
  --field NAMES            print only these fields, such as from,to or
                           'x-spam-*'; can be repeated
  --trace                  say whether the message was junk, who sent it, where
                           it was delayed and why it bounced; then list its hops
  --raw                    print the fields as they were written
  --explain                show the parts of each field, and point at defects
  --json                   print a line of JSON for each message or address list
  --csv                    print a row of CSV for each message, with the fields
                           of --field (default: Date,From,To,Subject)
  --html                   print a web page that shows the message; the page is
                           empty if there is no FILE and nothing is piped in
  --fail-on SEVERITY       exit with 1 for a defect this bad or worse; from the
                           worst down: invalid, suspicious, obsolete
  --strict                 the same as --fail-on invalid
  -h, --help               print this text
  -v, --version            print the version

Exit status
  0  success
  1  --fail-on or --strict found a defect
  2  an argument was wrong, or something could not be read or written`;
