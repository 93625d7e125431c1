require('./jsdom-checks.cjs')(require('mime-header-parser'));
