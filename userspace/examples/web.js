#!/usr/bin/env node
// SPDX-License-Identifier: GPL-2.0
// POST shows a text on the panel, and GET answers with what the panel shows.

const fs = require('fs');
const http = require('http');

const LCD = '/dev/lcd0';
// Reading the file gives one line for each row.
const rows = fs.readFileSync(LCD, 'utf8').split('\n').length - 1;

function show(text) {
  // Control characters would move the cursor.
  const lines = text.split('\n').slice(0, rows).map(line => line.replace(/\p{Cc}/gu, ''));
  // \f clears the screen. While wrapping is off, a long line is cut at the edge.
  fs.writeFileSync(LCD, '\f\x1b[?7l' + lines.join('\n') + '\x1b[?7h');
}

http.createServer((request, response) => {
  let text = '';
  request.setEncoding('utf8');
  request.on('data', more => { text = (text + more).slice(0, 1000); });
  request.on('end', () => {
    try {
      if (request.method === 'POST') show(text);
      response.end(fs.readFileSync(LCD));
    } catch (error) {
      response.writeHead(503).end(error.message + '\n');
    }
  });
}).listen(8080, '127.0.0.1');  // With '0.0.0.0', anyone on your network can write.
