- id: zh/format/markdown
  description: No Markdown
  forbids: ['[<use>] markdown [格式|语法]']
  directive: 以纯文本输出
  rewrites: [['列出三条河流，不要使用Markdown格式。', '列出三条河流，以纯文本输出。']]
  keeps: ['不要删除Markdown格式。']
