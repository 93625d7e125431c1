require('./jsdom-checks.cjs')(require('mime-header-parser'), require('mime-header-parser/grammars').moreGrammars);
